package org.harken.extractor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.harken.api.Ears;
import org.harken.api.Extractor;
import org.harken.api.ExtractorPlugin;
import org.harken.api.Layout;
import org.harken.api.Setup;
import org.harken.testkit.ExtractorContract;
import org.harken.testkit.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MaskTest extends ExtractorContract {
  private static final Layout LAYOUT =
      Layout.of(16_000, List.of(200.0, 800.0, 2000.0, 6000.0), 320, 160);

  @Override
  protected ExtractorPlugin plugin() {
    return new MaskPlugin();
  }

  /** Returns the output, with the delay taken off. */
  private Ears masked(IntFunction<float[]> sharesOfFrame, Ears input, int rate, String delay) {
    Extractor extractor =
        plugin()
            .prepare(
                new Setup(
                    LAYOUT, delay.isEmpty() ? Map.of() : Map.of("delay", delay), name -> null))
            .open();
    int late = extractor.start(rate, !delay.isEmpty());
    IntStream.range(0, 99)
        .forEach(frame -> extractor.share(LAYOUT.middleOf(frame), sharesOfFrame.apply(frame)));
    return extractor
        .process(input.slice(0, input.length() + late))
        .slice(late, late + input.length());
  }

  @ParameterizedTest
  @CsvSource({
    "8000,8000,''",
    "16000,15999,8",
    "44100,30011,''",
    "44100,30011,13",
    "384000,50000,64",
    "16000,1,''"
  })
  void sharesOfOneGiveTheInputBack(int rate, int length, String delay) {
    Ears input = new Ears(Signals.noise(1, length), Signals.noise(2, length));
    Ears output = masked(frame -> new float[] {1, 1, 1, 1}, input, rate, delay);
    assertThat(output.left()).containsExactly(input.left(), within(1e-5f));
    assertThat(output.right()).containsExactly(input.right(), within(1e-5f));
  }

  @Test
  void aBandOfNoShareIsRemovedAndTheEarsStayApart() {
    Ears output =
        masked(frame -> new float[] {1, 1, 0, 0}, new Ears(tone(400), tone(4000)), 48_000, "")
            .slice(4800, 43_200);
    assertThat(output.left())
        .containsExactly(Arrays.copyOfRange(tone(400), 4800, 43_200), within(1e-2f));
    assertThat(output.right()).containsExactly(new float[output.length()], within(1e-2f));
  }

  @Test
  void sharesActAtTheTimeOfTheirFrame() {
    // Frames 49 and 50 have their centres at 0.50 and 0.51 s.
    float[] output =
        masked(
                frame -> frame < 50 ? new float[4] : new float[] {1, 1, 1, 1},
                new Ears(tone(0), tone(0)),
                48_000,
                "")
            .left();
    assertThat(output[48 * 480]).isCloseTo(0, within(1e-3f));
    assertThat(output[48 * 505]).isCloseTo(0.5f, within(0.02f));
    assertThat(output[48 * 530]).isCloseTo(1, within(1e-3f));
  }

  @ParameterizedTest
  @CsvSource({"48000,32,1536", "48000,8,384", "16000,8,128", "44100,32,1408"})
  void theDelayIsWhatWasAskedForOrJustLess(int rate, String milliseconds, int samples) {
    Extractor extractor =
        plugin().prepare(new Setup(LAYOUT, Map.of("delay", milliseconds), name -> null)).open();
    assertThat(extractor.start(rate, true)).isEqualTo(samples);
  }

  private static float[] tone(double hertz) {
    float[] samples = new float[48_000];
    for (int n = 0; n < samples.length; n++) {
      samples[n] = (float) Math.cos(2 * Math.PI * hertz * n / 48_000);
    }
    return samples;
  }
}
