package org.harken.features.itd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.harken.api.Ears;
import org.harken.api.Layout;
import org.harken.testkit.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DifferencesTest {
  private static final Layout LAYOUT = Signals.layout();
  private static final int RATE = LAYOUT.sampleRate();
  private static final int LENGTH = RATE / 4;
  private static final int ITD = 0;
  private static final int ILD = 1;

  /** About 460 Hz: its period is longer than the range of lags, so it has one peak. */
  private static final int LOW_BAND = 8;

  private static float[][][] cues(Ears ears) {
    return new Differences(LAYOUT, 1).process(Signals.cochleagram(LAYOUT, ears)).values();
  }

  private static double median(float[][][] cues, int band, int cue) {
    return Arrays.stream(cues).mapToDouble(f -> f[band][cue]).sorted().toArray()[cues.length / 2];
  }

  @ParameterizedTest
  @ValueSource(ints = {-10, -4, 0, 4, 10})
  void noiseGivesItsDelayInMilliseconds(int lead) {
    float[][][] cues = cues(Signals.lateral(Signals.noise(1, LENGTH), lead, 0));

    for (int band = LOW_BAND; band < LAYOUT.bands(); band++) {
      assertThat(median(cues, band, ITD)).as("band %s", band).isCloseTo(lead / 16.0, within(0.01));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.33, 0.02, 0.09, 0.41})
  void delaysBetweenSamplesAreResolvedToFiveMicroseconds(double millis) {
    double hertz = LAYOUT.centres().get(LOW_BAND);
    float[] right = new float[LENGTH];
    for (int n = 0; n < LENGTH; n++) {
      right[n] =
          (float) (0.1 * Math.sin(2 * Math.PI * hertz * ((double) n / RATE - millis / 1000)));
    }

    float[][][] cues = cues(new Ears(Signals.tone(hertz, RATE, LENGTH), right));

    assertThat(median(cues, LOW_BAND, ITD)).isCloseTo(millis, within(0.005));
  }

  @Test
  void aLevelDifferenceIsGivenInDecibelsAndMovesNoDelay() {
    for (float[] bin : cues(Signals.lateral(Signals.noise(2, LENGTH), 0, 6))[10]) {
      assertThat(bin).containsExactly(new float[] {0, 6}, within(0.002f));
    }
  }

  @Test
  void swappedEarsMirrorBothCues() {
    Ears ears = Signals.lateral(Signals.noise(3, LENGTH), 5, 4);
    float[][] cues = cues(ears)[10];
    float[][] swapped = cues(new Ears(ears.right(), ears.left()))[10];

    for (int band = 0; band < cues.length; band++) {
      assertThat(swapped[band])
          .containsExactly(new float[] {-cues[band][ITD], -cues[band][ILD]}, within(0.002f));
    }
  }

  @Test
  void aDelayPastTheRangeStaysInsideIt() {
    float[][][] cues = cues(Signals.lateral(Signals.noise(4, LENGTH), 24, 0));

    assertThat(median(cues, 1, ITD)).isEqualTo(1);
  }

  @Test
  void silenceIsStraightAhead() {
    assertThat(cues(Ears.silence(LENGTH))[5]).isDeepEqualTo(new float[LAYOUT.bands()][2]);
  }
}
