package org.harken.io.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResamplerTest {
  @ParameterizedTest
  @CsvSource({
    "48000, 16000, 7400",
    "44100, 16000, 7400",
    "44100, 16000, 100",
    "8000, 16000, 3700",
    "11025, 16000, 5000",
    "383999, 8000, 3700",
    "8001, 384000, 3700"
  })
  void aToneInThePassbandKeepsItsLevelAndItsTiming(int from, int to, double hertz) {
    float[] output = Resampler.resample(Sounds.tone(hertz, from, from / 10), from, to);
    assertThat(middle(output, to))
        .containsExactly(middle(Sounds.tone(hertz, to, to / 10), to), within(2e-4f));
  }

  @ParameterizedTest
  @CsvSource({"48000, 8300", "44100, 12000", "384000, 100000"})
  void aToneAboveTheNewBandIsSeventyFiveDecibelsDown(int from, double hertz) {
    float[] rest =
        middle(Resampler.resample(Sounds.tone(hertz, from, from / 10), from, 16_000), 16_000);
    assertThat(rest).containsExactly(new float[rest.length], within(0.5f * 1.8e-4f));
  }

  @ParameterizedTest
  @CsvSource({"48000, 16000", "44100, 16000", "8000, 16000", "44101, 16000", "384000, 8000"})
  void anySplitGivesExactlyTheSameOutput(int from, int to) {
    float[] input = Sounds.varied(24)[0];
    float[] whole = streamed(input, from, to, () -> input.length);
    SplittableRandom random = new SplittableRandom(from);
    assertThat(whole).hasSize((int) Math.ceil((double) input.length * to / from));
    for (int longest : List.of(2, 10, 700)) {
      assertThat(streamed(input, from, to, () -> random.nextInt(longest))).isEqualTo(whole);
    }
  }

  @Test
  void anOffsetMakesNoClickInAStream() {
    float[] offset = new float[441];
    float[] expected = new float[160];
    Arrays.fill(offset, 0.25f);
    Arrays.fill(expected, 0.25f);
    assertThat(streamed(offset, 44_100, 16_000, () -> 100))
        .containsExactly(expected, within(1e-6f));
  }

  @Test
  void aWholeSoundIsSurroundedBySilence() {
    float[] early = {1, 0, 0, 0, 0, 0};
    float[] late = new float[600];
    late[300] = 1;
    assertThat(Resampler.resample(early, 48_000, 16_000))
        .isEqualTo(Arrays.copyOfRange(Resampler.resample(late, 48_000, 16_000), 100, 102));
  }

  @Test
  void equalRatesChangeNothingAndNothingGivesNothing() {
    float[] input = Sounds.varied(24)[0];
    assertThat(streamed(input, 16_000, 16_000, () -> 7)).isEqualTo(input);
    assertThat(Resampler.resample(new float[0], 48_000, 16_000)).isEmpty();
  }

  private static float[] middle(float[] tenthOfASecond, int rate) {
    return Arrays.copyOfRange(tenthOfASecond, rate / 40, 3 * rate / 40);
  }

  private static float[] streamed(float[] input, int from, int to, Supplier<Integer> sizes) {
    Resampler resampler = new Resampler(from, to);
    List<float[]> output = new ArrayList<>();
    for (int start = 0; start < input.length; ) {
      int end = Math.min(input.length, start + sizes.get());
      output.add(resampler.process(Arrays.copyOfRange(input, start, end)));
      start = end;
    }
    output.add(resampler.finish());
    return Resampler.joined(output);
  }
}
