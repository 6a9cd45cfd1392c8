package org.harken.tracker;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.harken.api.Azimuth;
import org.harken.api.AzimuthGrid;
import org.harken.api.Belief;
import org.harken.api.FusedStep;
import org.harken.api.Layout;
import org.harken.api.Setup;
import org.harken.api.SourceModel;
import org.harken.api.SourceTracker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NearestTrackerTest {
  private static final AzimuthGrid GRID = new AzimuthGrid(72);

  private SourceTracker tracker = trackerWith(Map.of());
  private double time;

  private static SourceTracker trackerWith(Map<String, String> values) {
    return new NearestTrackerPlugin().prepare(new Setup(Layout.NONE, values, name -> null)).open();
  }

  /**
   * Plays a second of sure sources that are at these azimuths of the head, and returns their
   * numbers.
   */
  private List<Integer> second(double yaw, double... azimuths) {
    IntStream.range(0, 9).forEach(i -> step(yaw, azimuths));
    return step(yaw, azimuths);
  }

  private List<Integer> step(double yaw, double... azimuths) {
    Map<Integer, Belief> heard = heard(yaw, 0.9, azimuths);
    return Arrays.stream(azimuths)
        .mapToObj(
            azimuth ->
                heard.entrySet().stream()
                    .filter(each -> each.getValue().shareNear(new Azimuth(azimuth)) > 0.9)
                    .mapToInt(Map.Entry::getKey)
                    .findFirst()
                    .orElse(0))
        .toList();
  }

  private Map<Integer, Belief> heard(double yaw, double chance, double... azimuths) {
    double[] occupancy = new double[GRID.size()];
    double[] shares = new double[GRID.size()];
    for (double azimuth : azimuths) {
      occupancy[GRID.nearest(new Azimuth(azimuth))] = chance;
      shares[GRID.nearest(new Azimuth(azimuth))] = 1.0 / azimuths.length;
    }
    time += 0.1;
    Belief belief = azimuths.length == 0 ? Belief.absent(GRID) : new Belief(shares, 0.99);
    return tracker
        .next(
            new FusedStep(
                time - 0.1,
                time,
                yaw,
                SourceModel.Kind.ANY_SPEECH,
                1.3,
                belief,
                Optional.of(occupancy)))
        .sources();
  }

  @Test
  void talkersKeepTheirNumbersThroughPausesAndTurnsOfTheHead() {
    assertThat(second(0, 40)).containsExactly(1);
    assertThat(second(0, 40, -30)).containsExactly(1, 2);
    IntStream.range(0, 5).forEach(i -> second(0));
    assertThat(second(70, -100)).containsExactly(2);
    assertThat(second(70, -30, 60)).containsExactly(1, 3);
  }

  @Test
  void aWalkerIsMetWhereItWouldHaveGotTo() {
    IntStream.range(0, 30).forEach(i -> assertThat(step(0, 120 + 4 * i)).containsExactly(1));
    second(0);
    second(0);
    assertThat(step(0, 120 + 4 * 50)).containsExactly(1);
  }

  @Test
  void aChangeOfMindBetweenFrontAndBackIsNoNewTalker() {
    second(0, 30);
    assertThat(second(0, 150)).containsExactly(1);
  }

  @Test
  void mirrorImagesAreTwoTalkersOnlyIfBothAreSure() {
    IntStream.range(0, 10).forEach(i -> assertThat(heard(0, 0.4, 30, 150)).hasSize(1));
    assertThat(second(0, 30, 150)).containsExactlyInAnyOrder(1, 2);
  }

  @ParameterizedTest
  @CsvSource({"first, 0.75, 1", "first, 0.2, 2", "newest, 0.75, 2", "newest, 1, 1"})
  void companyCountsWhomeverTheAnswerFollows(String follow, String company, int sources) {
    tracker = trackerWith(Map.of("follow", follow, "company", company));
    IntStream.range(0, 9).forEach(i -> heard(0, 0.2, 40, -60));

    assertThat(heard(0, 0.2, 40, -60)).hasSize(sources);
  }

  @Test
  void aMomentsImpressionIsNoCompany() {
    second(0, 40);
    assertThat(heard(0, 0.9, 40, -60)).hasSize(1);
  }
}
