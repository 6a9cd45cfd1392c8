package org.harken.extractor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.harken.api.ExtractorTrainer;
import org.harken.api.Layout;
import org.harken.api.Mixture;
import org.harken.api.Model;
import org.harken.api.Parameter;
import org.harken.numerics.Graph;
import org.harken.numerics.Muon;
import org.harken.numerics.Network;

/** Lessens the error of the output's samples, in dB, for files and at all live delays at once. */
final class WienerTrainer implements ExtractorTrainer<Mixture> {
  static final Parameter RATE =
      Parameter.number(
          "rate", "", 0.01, 0, 0.1, "in training: the first step size, which falls to 0");

  private static final int MIXTURES_PER_STEP = 6;
  private static final double WEIGHT_DECAY = 0.02;
  private static final List<Double> DELAYS =
      List.of(0.032, 0.032, 0.032, 0.032, 0.064, 0.016, 0.008, 0.008);

  private final Layout layout;
  private final double rate;

  WienerTrainer(Layout layout, double rate) {
    this.layout = layout;
    this.rate = rate;
  }

  /** A mixture's features take many times its own memory, so they are made anew in each pass. */
  @Override
  public Mixture study(Mixture mixture) {
    return mixture;
  }

  @Override
  public Model start(List<Mixture> mixtures, long seed) {
    return GainNet.stored(GainNet.complete(Network.untrained(seed)));
  }

  @Override
  public Model improve(Model model, List<Mixture> mixtures, double progress, long seed) {
    List<Mixture> shuffled = new ArrayList<>(mixtures);
    Collections.shuffle(shuffled, new Random(seed));
    Muon muon = new Muon(GainNet.read(model), WEIGHT_DECAY);
    for (int from = 0; from < shuffled.size(); from += MIXTURES_PER_STEP) {
      muon.step(
          IntStream.range(from, Math.min(shuffled.size(), from + MIXTURES_PER_STEP))
              .parallel()
              .mapToObj(i -> pass(Graph.learning(muon.network()), shuffled, i).gradient())
              .toList(),
          rate * (1 - progress));
    }
    return GainNet.stored(muon.network());
  }

  @Override
  public double error(Model model, List<Mixture> mixtures) {
    Network network = GainNet.read(model);
    double[] losses =
        IntStream.range(0, mixtures.size())
            .parallel()
            .mapToDouble(i -> pass(Graph.answering(network), mixtures, i).loss())
            .toArray();
    return Math.exp(Arrays.stream(losses).average().orElse(0));
  }

  private WienerPass pass(Graph graph, List<Mixture> mixtures, int index) {
    return new WienerPass(graph, layout, mixtures.get(index), DELAYS.get(index % DELAYS.size()));
  }
}
