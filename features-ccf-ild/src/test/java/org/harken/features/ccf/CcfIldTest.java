package org.harken.features.ccf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.harken.api.Cochleagram;
import org.harken.api.CueExtractor;
import org.harken.api.Layout;
import org.harken.api.Setup;
import org.junit.jupiter.api.Test;

class CcfIldTest {
  private static final Layout LAYOUT = Layout.of(16000, List.of(1000.0), 320, 160);

  private final float[] near = new float[320];
  private final float[] far = new float[320];

  /** The far ear is 250 µs later and 6 dB down. */
  CcfIldTest() {
    Random random = new Random(1);
    for (int n = 0; n < 316; n++) {
      near[n] = (float) Math.max(0, random.nextGaussian());
      far[n + 4] = near[n] / 2;
    }
  }

  private static float[] cues(float[] left, float[] right) {
    CueExtractor extractor =
        new CcfIldPlugin().prepare(new Setup(LAYOUT, Map.of(), name -> null)).open();
    return extractor.process(new Cochleagram(1, left, right)).values()[0][0];
  }

  @Test
  void aSourceOnTheLeftPeaksFourLagsBelowTheMiddle() {
    float[] cues = cues(near, far);
    assertThat(cues[12]).isCloseTo(1, within(0.01f));
    assertThat(cues[16]).isLessThan(0.6f);
    assertThat(cues[33]).isCloseTo(6.02f, within(0.2f));
  }

  @Test
  void swappedEarsMirrorTheCues() {
    float[] cues = cues(near, far);
    float[] swapped = cues(far, near);
    for (int lag = 0; lag < 33; lag++) {
      assertThat(swapped[lag]).isCloseTo(cues[32 - lag], within(1e-5f));
    }
    assertThat(swapped[33]).isCloseTo(-cues[33], within(1e-5f));
  }
}
