package org.harken.extractor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.harken.api.Ears;
import org.harken.api.Extractor;
import org.harken.api.ExtractorPlugin;
import org.harken.api.Layout;
import org.harken.api.Mixture;
import org.harken.api.Model;
import org.harken.api.Setup;
import org.harken.api.Tensor;
import org.harken.api.Weights;
import org.harken.numerics.Graph;
import org.harken.numerics.Kernels;
import org.harken.testkit.ExtractorContract;
import org.harken.testkit.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WienerTest extends ExtractorContract {
  private static final Layout LAYOUT = Signals.layout();
  private static final int RATE = 16_000;
  private static final int LENGTH = RATE * 6 / 10;

  @Override
  protected ExtractorPlugin plugin() {
    return new WienerPlugin();
  }

  /**
   * A noise from the left that comes and goes, with rough shares, beside a steady one from the
   * right.
   */
  private static Mixture mixture(int seed, boolean live) {
    float[] bursts = Signals.noise(seed, LENGTH);
    for (int n = 0; n < LENGTH; n++) {
      bursts[n] *= n / 2400 % 2 == 0 ? 1.4f : 0;
    }
    Ears wanted = Signals.lateral(bursts, 4, 6);
    Ears heard = Signals.lateral(Signals.noise(~seed, LENGTH), -6, -8);
    Kernels.rows().addScaled(1, wanted.left(), heard.left());
    Kernels.rows().addScaled(1, wanted.right(), heard.right());
    float[][] shares = new float[(int) LAYOUT.frames(LENGTH)][LAYOUT.bands()];
    for (int frame = 0; frame < shares.length; frame++) {
      Arrays.fill(shares[frame], (frame + 1) / 15 % 2 == 0 ? 0.7f : 0.1f);
    }
    return new Mixture(heard, wanted, new Weights(shares), live);
  }

  private static double energy(Ears ears, Ears less) {
    return IntStream.range(0, ears.length())
        .mapToDouble(
            n ->
                Math.pow(ears.left()[n] - less.left()[n], 2)
                    + Math.pow(ears.right()[n] - less.right()[n], 2))
        .sum();
  }

  private static Ears served(Model model, Mixture mixture, int gain) {
    Extractor extractor =
        new WienerPlugin().prepare(new Setup(LAYOUT, Map.of(), name -> model)).open();
    int delay = extractor.start(RATE, false);
    for (int frame = 0; frame < mixture.shares().frames(); frame++) {
      extractor.share(LAYOUT.middleOf(frame), mixture.shares().values()[frame]);
    }
    Ears input = Ears.silence(LENGTH + delay);
    for (int n = 0; n < LENGTH; n++) {
      input.left()[n] = gain * mixture.heard().left()[n];
      input.right()[n] = gain * mixture.heard().right()[n];
    }
    return extractor.process(input).slice(delay, delay + LENGTH);
  }

  /** While both sound, no gain that the ears share can leave under a third of the error. */
  @Test
  void itLearnsToUseBothEars() {
    WienerTrainer trainer = new WienerTrainer(LAYOUT, 0.02);
    List<Mixture> lessons = IntStream.range(0, 6).mapToObj(seed -> mixture(seed, false)).toList();
    Model model = trainer.start(lessons, 1);
    for (int round = 0; round < 25; round++) {
      model = trainer.improve(model, lessons, round / 30.0, round);
    }
    Mixture unheard = mixture(99, false);
    double left =
        energy(served(model, unheard, 1), unheard.wanted())
            / energy(unheard.heard(), unheard.wanted());
    assertThat(left).isLessThan(0.28);
    assertThat(trainer.error(model, List.of(unheard))).isCloseTo(left, within(0.05));
  }

  @Test
  void theLevelChangesNothing() {
    Model model = model("any");
    float[] loud = served(model, mixture(1, false), 1024).left();
    Kernels.rows().addScaled(1f / 1024 - 1, loud, loud);
    assertThat(loud).containsExactly(served(model, mixture(1, false), 1).left(), within(1e-4f));
  }

  @ParameterizedTest
  @CsvSource({"false,0.032", "true,0.032", "true,0.016"})
  void theGradientIsTheSlopeOfTheLoss(boolean live, double delay) {
    Model model = model("any");
    Mixture mixture = mixture(1, live);
    float slope =
        new WienerPass(Graph.learning(GainNet.read(model)), LAYOUT, mixture, delay)
            .gradient()
            .pack(Tensor::of)
            .get("gains.bias")
            .values()[1];
    DoubleUnaryOperator loss =
        step -> {
          Map<String, Tensor> tensors = new HashMap<>(model.tensors());
          float[] bias = tensors.get("gains.bias").values().clone();
          bias[1] += (float) step;
          tensors.put("gains.bias", Tensor.of(bias, 2));
          return new WienerPass(
                  Graph.answering(GainNet.read(new Model("moved", model.metadata(), tensors))),
                  LAYOUT,
                  mixture,
                  delay)
              .loss();
        };
    assertThat((double) slope)
        .isCloseTo(
            (loss.applyAsDouble(0.05) - loss.applyAsDouble(-0.05)) / 0.1, withinPercentage(3));
  }

  @Test
  void theTwoPartsAddUpToTheFrameAndOneHoldsTheSourcesPlace() {
    Framing framing = Wiener.framing(RATE, false, 0);
    SpatialSplit split = new SpatialSplit(framing);
    Ears own = Signals.lateral(Signals.noise(1, 40 * framing.length()), 4, 6);
    Ears other = Signals.lateral(Signals.noise(2, own.length()), -6, -8);
    for (int frame = 0; frame < 40; frame++) {
      boolean isOwn = frame % 2 == 0;
      Spectra heard =
          framing.analyse(
              (isOwn ? own : other)
                  .slice(frame * framing.length(), (frame + 1) * framing.length()));
      float[] shares = new float[heard.bins()];
      Arrays.fill(shares, isOwn ? 0.8f : 0.2f);
      SpatialSplit.Parts parts = split.next(heard, shares);
      Spectra stray = isOwn ? parts.unlike() : parts.like();
      assertThat(parts.like().dot(heard, 100) + parts.unlike().dot(heard, 100))
          .isCloseTo(heard.dot(heard, 100), withinPercentage(0.1));
      assertThat(frame < 10 ? 0 : power(stray) / power(heard)).isLessThan(0.01);
    }
  }

  private static double power(Spectra spectra) {
    return IntStream.range(0, spectra.bins()).mapToDouble(bin -> spectra.dot(spectra, bin)).sum();
  }
}
