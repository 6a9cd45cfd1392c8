package org.harken.engine.extract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.harken.api.Ears;
import org.harken.api.Layout;
import org.harken.api.Weights;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExtractorTest {
  private static final Layout LAYOUT =
      Layout.of(16_000, List.of(200.0, 800.0, 2000.0, 6000.0), 320, 160);

  @ParameterizedTest
  @CsvSource({"8000,8000", "16000,15999", "44100,30011", "384000,50000", "16000,1"})
  void weightsOfOneGiveTheInputBack(int rate, int length) {
    Ears input = noise(length);
    Ears output = Extractor.apply(LAYOUT, Weights.ones(50, 4), input, rate);
    assertThat(output.left()).containsExactly(input.left(), within(1e-5f));
    assertThat(output.right()).containsExactly(input.right(), within(1e-5f));
  }

  @Test
  void aBandOfNoWeightIsRemovedAndTheEarsStayApart() {
    Weights lowOnly = weights(frame -> new float[] {1, 1, 0, 0});
    Ears output =
        Extractor.apply(LAYOUT, lowOnly, new Ears(tone(400), tone(4000)), 48_000)
            .slice(4800, 43_200);
    assertThat(output.left())
        .containsExactly(Arrays.copyOfRange(tone(400), 4800, 43_200), within(1e-2f));
    assertThat(output.right()).containsExactly(new float[output.length()], within(1e-2f));
  }

  @Test
  void weightsActAtTheTimeOfTheirFrame() {
    // Frames 49 and 50 have their centres at 0.50 and 0.51 s.
    Weights secondHalf = weights(frame -> frame < 50 ? new float[4] : new float[] {1, 1, 1, 1});
    float[] steady = tone(0);
    float[] output = Extractor.apply(LAYOUT, secondHalf, new Ears(steady, steady), 48_000).left();
    assertThat(output[48 * 480]).isCloseTo(0, within(1e-3f));
    assertThat(output[48 * 505]).isCloseTo(0.5f, within(0.02f));
    assertThat(output[48 * 530]).isCloseTo(1, within(1e-3f));
  }

  @Test
  void blocksComeOutBeforeTheEndAndEqualTheWhole() {
    Random random = new Random(2);
    Weights weights = weights(frame -> new float[] {random.nextFloat(), 1, random.nextFloat(), 0});
    Ears input = noise(44_100);
    List<Ears> blocks = new ArrayList<>();
    Extractor extractor = new Extractor(LAYOUT, 44_100, blocks::add);
    for (int third = 0; third < 3; third++) {
      extractor.push(input.slice(third * 14_700, (third + 1) * 14_700));
      extractor.weigh(
          new Weights(Arrays.copyOfRange(weights.values(), third * 33, (third + 1) * 33)));
    }
    assertThat(blocks.stream().mapToInt(Ears::length).sum()).isGreaterThan(42_000);
    extractor.finish();
    FloatBuffer streamed = FloatBuffer.allocate(input.length());
    blocks.forEach(block -> streamed.put(block.left()));
    assertThat(streamed.array())
        .containsExactly(Extractor.apply(LAYOUT, weights, input, 44_100).left(), within(1e-6f));
  }

  private static Weights weights(IntFunction<float[]> ofFrame) {
    return new Weights(IntStream.range(0, 99).mapToObj(ofFrame).toArray(float[][]::new));
  }

  private static float[] tone(double hertz) {
    float[] samples = new float[48_000];
    for (int n = 0; n < samples.length; n++) {
      samples[n] = (float) Math.cos(2 * Math.PI * hertz * n / 48_000);
    }
    return samples;
  }

  private static Ears noise(int length) {
    Random random = new Random(1);
    Ears ears = Ears.silence(length);
    for (int n = 0; n < length; n++) {
      ears.left()[n] = random.nextFloat() - 0.5f;
      ears.right()[n] = random.nextFloat() - 0.5f;
    }
    return ears;
  }
}
