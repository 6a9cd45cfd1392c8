package org.harken.features.ratemap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.harken.api.Cochleagram;
import org.harken.api.Layout;
import org.harken.api.Ratemap;
import org.harken.api.Setup;
import org.harken.api.Spectrum;
import org.junit.jupiter.api.Test;

class RatemapTest {
  private final Spectrum spectrum =
      new RatemapPlugin()
          .prepare(new Setup(Layout.of(16000, List.of(1000.0), 320, 160), Map.of(), name -> null))
          .open();

  @Test
  void aSteadyRateInOneEarGivesHalfItsWindowedPowerAndThenDecaysInEightMilliseconds() {
    float[] steady = new float[3200];
    Arrays.fill(steady, 2);
    float[][] settled = spectrum.process(new Cochleagram(1, steady, new float[3200])).values();
    // A Hann window passes three eighths of the power.
    assertThat((double) settled[18][0]).isCloseTo(Math.log(4 * 0.375 / 2), within(0.01));
    float[][] decay = spectrum.process(Cochleagram.silence(1, 16000)).values();
    assertThat(decay[2][0] - decay[3][0]).isCloseTo(2 * 10f / 8, within(0.01f));
    assertThat(decay[99][0]).isEqualTo((float) Math.log(Ratemap.SILENT_POWER));
  }
}
