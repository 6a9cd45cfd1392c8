package org.harken.recurrent;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.harken.api.Example;
import org.harken.api.Layout;
import org.harken.api.Model;
import org.harken.api.Tensor;
import org.harken.api.Trainer;
import org.harken.numerics.Graph;
import org.harken.numerics.Kernels;
import org.harken.numerics.Network;
import org.harken.numerics.Node;

/** Fits the localiser alone to one head, starting from the model in use. */
final class DirectionTuner implements Trainer<Lesson> {
  private static final int BATCH = 8;
  private static final double RATE = 0.004;

  private final Model trained;
  private final Layout layout;
  private final CueScale scale;

  DirectionTuner(Model trained, Layout layout) {
    this.trained = trained;
    this.layout = layout;
    scale = new CueScale(trained, layout);
  }

  @Override
  public Lesson study(Example example) {
    return Lesson.of(example, layout);
  }

  @Override
  public Model start(List<Lesson> lessons, long seed) {
    Map<String, Tensor> tensors = new HashMap<>(trained.tensors());
    tensors.keySet().removeIf(name -> !name.startsWith("localiser.") && !name.startsWith("cues."));
    return RecurrentModel.of(layout, tensors);
  }

  @Override
  public Model improve(Model model, List<Lesson> lessons, double progress, long seed) {
    return RecurrentModel.improved(
        model,
        lessons,
        new RecurrentModel.Steps(BATCH, RATE * (1 - progress), 0, seed),
        (graph, lesson) -> graph.penalise(posteriors(graph, lesson), Losses.directions(lesson, 1)));
  }

  /** Returns the share of bins whose likeliest azimuth is not the source's. */
  @Override
  public double error(Model model, List<Lesson> lessons) {
    Network network = RecurrentModel.network(model);
    return lessons.stream()
        .flatMapToInt(
            lesson -> {
              int truth = lesson.sources().get(0).cells()[0];
              return Arrays.stream(posteriors(Graph.answering(network), lesson).values())
                  .mapToInt(bin -> Kernels.ROWS.indexOfMax(bin) == truth ? 0 : 1);
            })
        .average()
        .orElse(0);
  }

  private Node posteriors(Graph graph, Lesson lesson) {
    return new DirectionNet(graph, scale).next(lesson.cues(), lesson.levels()).logSoftmax();
  }
}
