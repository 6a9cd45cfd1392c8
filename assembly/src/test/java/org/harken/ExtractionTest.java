package org.harken;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.harken.acoustics.Mix;
import org.harken.api.Blueprint;
import org.harken.api.Ears;
import org.harken.api.Extractor;
import org.harken.api.ExtractorPlugin;
import org.harken.api.Parameter;
import org.harken.api.Setup;
import org.harken.io.audio.Resampler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExtractionTest {
  private static final int RATE = Signals.RATE;
  private static final Ears LEFT = Signals.demo();

  /** The demo's talker at +30°, and its mirror image at -30° from a later word on. */
  private static final Ears RIGHT = mirrored();

  private static final Ears BOTH = Mix.sum(List.of(LEFT, RIGHT));

  private static Ears mirrored() {
    Ears turned = Ears.silence(LEFT.length());
    Ears swapped = new Ears(/* left= */ LEFT.right(), /* right= */ LEFT.left());
    Mix.add(swapped.slice(RATE, LEFT.length()), 1, turned, 0);
    Mix.add(swapped.slice(0, RATE), 1, turned, LEFT.length() - RATE);
    return turned;
  }

  private static Ears joined(List<Ears> blocks) {
    return new Ears(
        Resampler.joined(blocks.stream().map(Ears::left).toList()),
        Resampler.joined(blocks.stream().map(Ears::right).toList()));
  }

  private static Ears live(
      Harken harken, Ears input, int rate, IntSupplier sizes, IntConsumer before) {
    List<Ears> blocks = new ArrayList<>();
    try (Tracker tracker = harken.tracker(rate)) {
      tracker.extract(blocks::add);
      for (int from = 0, to; from < input.length(); from = to) {
        to = Math.min(input.length(), from + sizes.getAsInt());
        before.accept(from);
        tracker.push(input.slice(from, to));
        assertThat(blocks.stream().mapToInt(Ears::length).sum())
            .as("the samples out")
            .isEqualTo(to);
      }
      tracker.finish();
      assertThat(joined(blocks).length()).isEqualTo(input.length() + tracker.extractionDelay());
    }
    return joined(blocks);
  }

  private static double balance(Ears ears) {
    return 20 * Math.log10(Mix.rms(ears.left()) / Mix.rms(ears.right()));
  }

  @ParameterizedTest
  @CsvSource({"default, 16000, 32", "default, 44100, 8", "classic, 16000, 32"})
  void liveSoundDependsNeitherOnBlocksNorOnLaterInput(String config, int rate, String delay) {
    Ears input =
        new Ears(
                Resampler.resample(BOTH.left(), RATE, rate),
                Resampler.resample(BOTH.right(), RATE, rate))
            .slice(0, rate);
    int cut = rate * 7 / 10 + 13;
    try (Harken harken = Harken.builder().config(config).set("extractor.delay", delay).build()) {
      Ears whole = live(harken, input, rate, () -> rate, from -> {});
      Random random = new Random(1);
      assertThat(live(harken, input, rate, () -> 1 + random.nextInt(700), from -> {}).left())
          .containsExactly(whole.left());
      Ears other = live(harken, input.slice(0, cut).slice(0, rate), rate, () -> rate, from -> {});
      assertThat(other.slice(0, cut).left()).containsExactly(whole.slice(0, cut).left());
      assertThat(Mix.rms(whole.slice(0, cut))).isGreaterThan(Mix.rms(input) / 20);
      assertThat(harken.tracker(rate).extractionDelay())
          .isBetween(
              Integer.parseInt(delay) * rate / 1000 - 4, Integer.parseInt(delay) * rate / 1000);
    }
  }

  @Test
  void extractingChangesNoAnswer() {
    try (Harken harken = Harken.builder().build();
        Tracker plain = harken.tracker(RATE);
        Tracker extracting = harken.tracker(RATE)) {
      extracting.extract(block -> {});
      assertThat(extracting.push(LEFT))
          .zipSatisfy(
              plain.push(LEFT),
              (own, usual) ->
                  assertThat(own.belief().probabilities())
                      .containsExactly(usual.belief().probabilities(), within(1e-3)));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "default, 20:40, 1",
    "default, -40:-20, -1",
    "classic, 20:40, 1",
    "classic, -40:-20, -1"
  })
  void theExpectedSectorSteersIt(String config, String sector, int side) {
    try (Harken harken = Harken.builder().config(config).expect(sector).build()) {
      assertThat(side * balance(harken.extract(Audio.of(BOTH, RATE)).ears())).isGreaterThan(2);
      assertThat(side * balance(live(harken, BOTH, RATE, () -> 160, from -> {})))
          .isGreaterThan(1.5);
    }
  }

  /** Passes all, late by its parameter, and upside down after each swap. */
  private static final class Flipping implements ExtractorPlugin {
    private static final Parameter DELAY =
        Parameter.integer("delay", "samples", 10, 0, 1000, "its delay");
    private float sign;

    Flipping(float gain) {
      sign = -gain;
    }

    @Override
    public String name() {
      return "flipping";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(DELAY);
    }

    @Override
    public Blueprint<Extractor> prepare(Setup setup) {
      sign = -sign;
      float own = sign;
      return new Blueprint<>(
          setup.layout(),
          () ->
              new Extractor() {
                private Ears held = Ears.silence(setup.integer(DELAY));

                @Override
                public int start(int sampleRate, boolean live) {
                  return held.length();
                }

                @Override
                public void share(double seconds, float[] shares) {}

                @Override
                public Ears process(Ears block) {
                  Ears all = joined(List.of(held, Mix.scaled(block, own)));
                  held = all.slice(block.length(), all.length());
                  return all.slice(0, block.length());
                }
              });
    }
  }

  private static Ears hum(int seconds) {
    float[] hum = new float[seconds * RATE];
    for (int n = 0; n < hum.length; n++) {
      hum[n] = (float) Math.sin(2 * Math.PI * 97 * n / RATE) / 10;
    }
    return new Ears(hum, hum);
  }

  private static double steepest(float[] samples) {
    return IntStream.range(1, samples.length - RATE / 10)
        .mapToDouble(n -> Math.abs(samples[n] - samples[n - 1]))
        .max()
        .orElseThrow();
  }

  @Test
  void aChangeOfPluginMakesNoClickLiveAndLosesNoSampleOfAFile() {
    try (Harken harken =
        Harken.builder().plugin(new Flipping(1)).set("extractor", "flipping").build()) {
      IntConsumer swap =
          from -> {
            if (from == RATE / 2 + 40) {
              harken.set("extractor.delay", "11");
            }
          };
      assertThat(steepest(live(harken, hum(1), RATE, () -> 40, swap).left()))
          .isLessThan(3 * steepest(hum(1).left()));

      List<Ears> blocks = new ArrayList<>();
      Locator locator = harken.locator(RATE);
      locator.extract(blocks::add);
      locator.push(hum(8).slice(0, 7 * RATE));
      harken.set("extractor.delay", "900");
      locator.push(hum(8).slice(7 * RATE, 8 * RATE));
      locator.finish();
      assertThat(joined(blocks).slice(7 * RATE, 8 * RATE).left())
          .containsExactly(hum(8).slice(7 * RATE, 8 * RATE).left());
      assertThat(steepest(joined(blocks).left())).isLessThan(3 * steepest(hum(1).left()));
    }
  }

  @Test
  void aFaultyExtractorIsBlamed() {

    try (Harken harken =
        Harken.builder().plugin(new Flipping(Float.NaN)).set("extractor", "flipping").build()) {
      assertThatThrownBy(() -> harken.extract(Audio.of(LEFT, RATE)))
          .hasMessageStartingWith("the extractor plugin 'flipping'")
          .hasMessageContaining("NaN");
    }
  }

  @Test
  void eachLiveSourceLinesUpThoughItComesLate() {
    Map<Integer, List<Ears>> sounds = new TreeMap<>();
    Ears input =
        joined(
            List.of(
                LEFT,
                Ears.silence(5 * RATE),
                new Ears(/* left= */ LEFT.right(), /* right= */ LEFT.left())));
    try (Harken harken = Harken.builder().set("voice", "none").build();
        Tracker tracker = harken.tracker(RATE)) {
      tracker.extractSources(
          number -> sounds.computeIfAbsent(number, key -> new ArrayList<>())::add);
      tracker.push(input);
    }
    assertThat(sounds.values().stream().map(ExtractionTest::joined))
        .allSatisfy(sound -> assertThat(sound.length()).isEqualTo(input.length()))
        .satisfiesExactly(
            first -> assertThat(balance(first)).isGreaterThan(2),
            second -> assertThat(balance(second)).isLessThan(-2));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 300, 4001})
  void aRecordingOfAnyLengthKeepsIt(int length) {
    try (Harken harken = Harken.builder().build()) {
      assertThat(harken.extract(Audio.of(LEFT.slice(0, length), RATE)).ears().length())
          .isEqualTo(length);
    }
  }
}
