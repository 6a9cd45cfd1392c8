package org.harken.recurrent;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.harken.api.Example;
import org.harken.api.Model;
import org.harken.api.Tensor;
import org.harken.api.Trainer;
import org.harken.numerics.Graph;
import org.harken.numerics.Kernels;
import org.harken.numerics.Network;
import org.harken.numerics.Node;

/** Fits the localiser alone to one head, starting from the model in use. */
final class DirectionTuner implements Trainer<TrainingExample> {
  private static final int BATCH = 8;
  private static final double RATE = 0.004;

  private final RecurrentModel trained;
  private final CueScale scale;

  DirectionTuner(RecurrentModel trained) {
    this.trained = trained;
    scale = new CueScale(trained);
  }

  @Override
  public TrainingExample study(Example example) {
    return TrainingExample.of(example, trained.pooling());
  }

  @Override
  public Model start(List<TrainingExample> examples, long seed) {
    Map<String, Tensor> tensors = new HashMap<>(trained.stored().tensors());
    tensors.keySet().removeIf(name -> !name.startsWith("localiser.") && !name.startsWith("cues."));
    return new Model("the new model", trained.stored().metadata(), tensors);
  }

  @Override
  public Model improve(Model model, List<TrainingExample> examples, double progress, long seed) {
    return new Epoch(BATCH, RATE * (1 - progress), 0, seed)
        .run(
            new RecurrentModel(model, trained.layout()),
            examples,
            (graph, example) ->
                graph.penalise(posteriors(graph, example), Losses.directions(example, 1)));
  }

  /** Returns the share of bins whose likeliest azimuth is not the source's. */
  @Override
  public double error(Model model, List<TrainingExample> examples) {
    Network network = new RecurrentModel(model, trained.layout()).network();
    return examples.stream()
        .flatMapToInt(
            example -> {
              int truth = example.sources().get(0).cells()[0];
              return Arrays.stream(posteriors(Graph.answering(network), example).values())
                  .mapToInt(bin -> Kernels.rows().indexOfMax(bin) == truth ? 0 : 1);
            })
        .average()
        .orElse(0);
  }

  private Node posteriors(Graph graph, TrainingExample example) {
    return new DirectionNet(graph, scale, Expert.NONE)
        .next(example.cues(), example.levels())
        .posteriors();
  }
}
