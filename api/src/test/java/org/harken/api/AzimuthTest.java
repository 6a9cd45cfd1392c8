package org.harken.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AzimuthTest {
  @ParameterizedTest
  @CsvSource({"0,0", "-180,180", "180,180", "185,-175", "-360,0", "725,5", "540,180"})
  void anglesWrapIntoOneTurn(double given, double wrapped) {
    assertThat(new Azimuth(given)).isEqualTo(new Azimuth(wrapped));
    assertThat(new Azimuth(given).degrees()).isEqualTo(wrapped);
  }

  @Test
  void distanceGoesTheShortWayRound() {
    assertThat(new Azimuth(175).distanceTo(new Azimuth(-170))).isEqualTo(15);
  }

  @Test
  void theMirrorKeepsTheSide() {
    assertThat(new Azimuth(-30).frontBackMirror()).isEqualTo(new Azimuth(-150));
  }

  @Test
  void peaksAndSharesWrapRoundTheCircle() {
    double[] probabilities = new double[72];
    probabilities[71] = 0.1;
    probabilities[0] = 0.3;
    probabilities[2] = 0.05;
    probabilities[63] = 0.55;
    Belief belief = new Belief(probabilities, 1);
    assertThat(belief.peaks())
        .extracting(peak -> peak.azimuth().degrees())
        .containsExactly(-45.0, 0.0, 10.0);
    assertThat(belief.shareNear(new Azimuth(0))).isCloseTo(0.4, within(1e-12));
    assertThat(Belief.absent(new AzimuthGrid(72)).peaks()).isEmpty();
  }
}
