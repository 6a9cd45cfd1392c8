package org.harken.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.harken.api.Blueprint;
import org.harken.api.Ears;
import org.harken.api.Extractor;
import org.harken.api.ExtractorPlugin;
import org.harken.api.ExtractorTrainer;
import org.harken.api.Layout;
import org.harken.api.Mixture;
import org.harken.api.Model;
import org.harken.api.Setup;
import org.harken.api.Stage;
import org.harken.api.Weights;
import org.junit.jupiter.api.Test;

/** The tests of an {@link ExtractorPlugin}, on made-up sounds. They ask for no accuracy. */
public abstract class ExtractorContract extends PluginContract {
  private static final Layout LAYOUT = Signals.layout();
  private static final int RATE = 16_000;
  private static final int LENGTH = RATE / 2;

  /** Makes the tests. */
  protected ExtractorContract() {
    super(Stage.EXTRACTOR);
  }

  @Override
  protected abstract ExtractorPlugin plugin();

  /** Returns the values of parameters, by name. Those left out have their defaults. */
  protected Map<String, String> values() {
    return Map.of();
  }

  /** Returns a model that the plugin asks for: by default an untrained one from its trainer. */
  protected Model model(String name) {
    return plugin()
        .extractorTrainer(setup())
        .map(ExtractorContract::untrained)
        .orElseThrow(() -> new AssertionError("no model is named " + name + "; override model()"));
  }

  /** Prepares the plugin, for tests of its own too. */
  protected final Blueprint<Extractor> prepare() {
    return plugin().prepare(setup());
  }

  /** The blueprint hands on the layout that it is given. */
  @Test
  public void declaresWhatItGives() {
    assertEquals(LAYOUT, prepare().gives());
  }

  /** At any rate it gives a finite sample for each that it takes, with shares or before any. */
  @Test
  public void keepsTheLengthAtAnyRate() {
    Blueprint<Extractor> blueprint = prepare();
    for (int rate : List.of(8000, 22_050, 48_000)) {
      for (boolean live : List.of(true, false)) {
        Extractor extractor = blueprint.open();
        int delay = extractor.start(rate, live);
        assertTrue(
            delay >= 0 && delay <= rate, "a delay of " + delay + " samples at " + rate + " Hz");
        for (Ears block :
            List.of(
                sound(1).slice(0, rate / 8), Ears.silence(0), Ears.silence(rate / 8), sound(2))) {
          Ears output = extractor.process(block);
          assertEquals(block.length(), output.length(), "the samples out");
          Output.requireBetween(-1e3f, 1e3f, List.of(output.left(), output.right()));
          extractor.share(0.1 + block.length() / 1e6, shares(block.length()));
        }
      }
    }
  }

  /** Silence stays silent. */
  @Test
  public void addsNothingToSilence() {
    Ears output = run(prepare().open(), Ears.silence(LENGTH), LENGTH);
    assertArrayEquals(new float[LENGTH], output.left(), 1e-6f);
    assertArrayEquals(new float[LENGTH], output.right(), 1e-6f);
  }

  /** The output does not depend on how the audio is split, and the input is not written to. */
  @Test
  public void ignoresTheSizeOfBlocks() {
    Blueprint<Extractor> blueprint = prepare();
    Ears input = sound(1);
    Ears whole = run(blueprint.open(), input, LENGTH);
    assertArrayEquals(sound(1).left(), input.left(), "the plugin wrote to its input");
    for (int size : List.of(1, 97)) {
      Ears split = run(blueprint.open(), input, size);
      assertArrayEquals(whole.left(), split.left(), 1e-5f, "the left ear in blocks of " + size);
      assertArrayEquals(whole.right(), split.right(), 1e-5f, "the right ear in blocks of " + size);
    }
  }

  /** The output is most like the input at the delay that is stated. */
  @Test
  public void statesItsDelay() {
    Blueprint<Extractor> blueprint = prepare();
    int delay = blueprint.open().start(RATE, true);
    Ears input = new Ears(Signals.noise(1, LENGTH + delay), Signals.noise(1, LENGTH + delay));
    float[] output = run(blueprint.open(), input, input.length()).left();
    int best =
        IntStream.rangeClosed(0, 2 * delay + 10)
            .boxed()
            .max(
                Comparator.comparingDouble(
                    lag ->
                        IntStream.range(lag, output.length)
                            .mapToDouble(n -> output[n] * input.left()[n - lag])
                            .sum()))
            .orElseThrow();
    assertEquals(delay, best, "the delay in samples");
  }

  /** A stream gives the same whether it runs alone or in turn with another. */
  @Test
  public void keepsStreamsApart() {
    Blueprint<Extractor> blueprint = prepare();
    Ears alone = run(blueprint.open(), sound(1), LENGTH);
    Extractor first = started(blueprint.open());
    Extractor second = started(blueprint.open());
    first.process(sound(1).slice(0, LENGTH / 2));
    second.process(sound(2));
    assertArrayEquals(
        alone.slice(LENGTH / 2, LENGTH).left(),
        first.process(sound(1).slice(LENGTH / 2, LENGTH)).left(),
        1e-5f);
  }

  private static Extractor started(Extractor extractor) {
    extractor.start(RATE, true);
    for (int frame = 0; frame < LAYOUT.frames(LENGTH); frame++) {
      extractor.share(LAYOUT.middleOf(frame), shares(frame));
    }
    return extractor;
  }

  private static Ears run(Extractor opened, Ears input, int blockSize) {
    Extractor extractor = started(opened);
    Ears output = Ears.silence(input.length());
    for (int from = 0; from < input.length(); from += blockSize) {
      Ears block =
          extractor.process(
              blockSize == input.length()
                  ? input
                  : input.slice(from, Math.min(input.length(), from + blockSize)));
      System.arraycopy(block.left(), 0, output.left(), from, block.length());
      System.arraycopy(block.right(), 0, output.right(), from, block.length());
    }
    return output;
  }

  private static float[] shares(int seed) {
    Random random = new Random(seed);
    float[] shares = new float[LAYOUT.bands()];
    for (int band = 0; band < shares.length; band++) {
      shares[band] = random.nextFloat(0.6f, 1);
    }
    return shares;
  }

  private static Ears sound(long seed) {
    return Signals.lateral(Signals.noise(seed, LENGTH), 4, 6);
  }

  private Setup setup() {
    return new Setup(LAYOUT, values(), this::model);
  }

  private static <L> Model untrained(ExtractorTrainer<L> trainer) {
    Weights shares = Weights.ones((int) LAYOUT.frames(LENGTH), LAYOUT.bands());
    return trainer.start(List.of(trainer.study(new Mixture(sound(1), sound(1), shares, true))), 1);
  }
}
