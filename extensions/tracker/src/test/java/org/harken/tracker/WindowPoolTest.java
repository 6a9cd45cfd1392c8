package org.harken.tracker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.stream.IntStream;
import org.harken.api.Azimuth;
import org.harken.api.AzimuthGrid;
import org.harken.api.Belief;
import org.harken.api.Layout;
import org.harken.api.Setup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WindowPoolTest {
  private static final AzimuthGrid GRID = new AzimuthGrid(72);

  private final WindowPool pool =
      new WindowPool(GRID, new Rules(new Setup(Layout.NONE, Map.of(), name -> null)));

  private static Belief at(double degrees, double presence) {
    double[] probabilities = new double[72];
    probabilities[GRID.nearest(new Azimuth(degrees))] = 1;
    return new Belief(probabilities, presence);
  }

  @Test
  void oneWindowIsItsOwnPool() {
    pool.add(at(30, 0.7), 2, 0);
    assertThat(pool.result(0).presence()).isCloseTo(0.7, within(1e-12));
    assertThat(pool.result(0).probabilities()).containsExactly(at(30, 0.7).probabilities());
  }

  @Test
  void oneSureWindowOutweighsTenMinutesOfMasker() {
    IntStream.range(0, 300).forEach(window -> pool.add(at(-45, 0.2), 2, 0));
    pool.add(at(30, 0.9999), 2, 0);
    assertThat(pool.result(0).presence()).isGreaterThan(0.9);
    assertThat(pool.result(0).shareNear(new Azimuth(30))).isGreaterThan(0.99);
  }

  @Test
  void oneDoubtfulWindowInTenMinutesIsAFalseAlarm() {
    IntStream.range(0, 300).forEach(window -> pool.add(at(-45, 0.05), 2, 0));
    pool.add(at(-45, 0.9), 2, 0);
    assertThat(pool.result(0).presence()).isLessThan(0.5);
  }

  @Test
  void aTurnBetweenWindowsCorrectsBothTheirMirrorImages() {
    // The source is at 40° in the room, so at 10° after the turn. Each window hears it behind.
    pool.add(at(140, 1), 2, 0);
    pool.add(at(170, 1), 2, 30);
    assertThat(pool.result(30).peaks().get(0).azimuth()).isEqualTo(new Azimuth(10));
  }

  @Test
  void anHourOfQuietDoesNotHideATarget() {
    IntStream.range(0, 1800).forEach(window -> pool.add(at(-45, 0.0005), 2, 0));
    pool.add(at(30, 0.99), 2, 0);

    assertThat(pool.result(0).presence()).isGreaterThan(0.8);
    assertThat(pool.result(0).shareNear(new Azimuth(30))).isGreaterThan(0.99);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.0005, 0.02, 0.3})
  void anHourOfDoubtDoesNotAddUpToATarget(double presence) {
    IntStream.range(0, 1800).forEach(window -> pool.add(at(-45, presence), 2, 0));

    assertThat(pool.result(0).presence()).isLessThan(0.31);
  }
}
