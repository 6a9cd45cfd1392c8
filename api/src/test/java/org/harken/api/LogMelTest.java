package org.harken.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class LogMelTest {
  /** The values are those of Kaldi's definition, computed with NumPy's FFT and a filter matrix. */
  @Test
  void itEqualsKaldisFeatures() {
    float[] sound = new float[800];
    for (int n = 0; n < sound.length; n++) {
      sound[n] =
          (float)
              (0.1 * Math.sin(0.00025 * n * n)
                  + 0.05 * Math.sin(1.9 * n)
                  + 0.01 * (n * n * 7 % 101) / 101);
    }
    float[][] frames = LogMel.of(sound);
    assertThat(frames).hasDimensions(3, 80);
    assertThat(
            new float[] {frames[0][0], frames[0][9], frames[1][20], frames[2][45], frames[2][79]})
        .containsExactly(new float[] {2.1365f, 3.4678f, 0.5448f, 0.0499f, 0.0027f}, within(1e-3f));
  }
}
