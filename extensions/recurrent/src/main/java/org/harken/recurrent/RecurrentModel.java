package org.harken.recurrent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.harken.api.Cues;
import org.harken.api.Layout;
import org.harken.api.MismatchException;
import org.harken.api.Model;
import org.harken.api.Parameter;
import org.harken.api.Posteriors;
import org.harken.api.Ratemap;
import org.harken.api.Setup;
import org.harken.api.SourceModel;
import org.harken.api.Stage;
import org.harken.api.Tensor;
import org.harken.api.Window;
import org.harken.numerics.Graph;
import org.harken.numerics.Muon;
import org.harken.numerics.Network;

/** The one model that the three stages share. */
final class RecurrentModel {
  static final Parameter PARAMETER = Parameter.model("recurrent");

  private static final String FORMAT = "harken-recurrent";
  private static final int VERSION = 1;
  private static final String CUES = "cues";

  private RecurrentModel() {}

  static Model of(Layout layout, Map<String, Tensor> tensors) {
    return Model.of(FORMAT, VERSION, layout, tensors).with(CUES, cues(layout));
  }

  /** Returns the model that a setup names, if it is of this format and fits the front end. */
  static Model load(Setup setup) {
    Model model = setup.model(PARAMETER);
    model.requireFormat(FORMAT, VERSION);
    model.requireFrontend(setup.layout());
    return model;
  }

  static void requireCues(Model model, Layout layout) {
    String learned = model.metadata().get(CUES);
    if (!cues(layout).equals(learned)) {
      throw new MismatchException(
          Stage.CUES,
          "%s was trained on the cues %s, not on %s; train one with `harken train --stage all`"
              .formatted(model.origin(), learned, cues(layout)));
    }
  }

  static Network network(Model model) {
    return Network.stored((name, shape) -> model.tensor(name, shape).values());
  }

  /** How one pass over some lessons is made. */
  record Steps(int batch, double rate, double decay, long seed) {}

  /** Returns a model after one pass. {@code marking} adds a lesson's losses to its graph. */
  static Model improved(
      Model model, List<Lesson> lessons, Steps steps, BiConsumer<Graph, Lesson> marking) {
    List<Lesson> shuffled = new ArrayList<>(lessons);
    Collections.shuffle(shuffled, new Random(steps.seed()));
    Muon muon = new Muon(network(model), steps.decay());
    for (int from = 0; from < shuffled.size(); from += steps.batch()) {
      Network network = muon.network();
      muon.step(
          shuffled.subList(from, Math.min(shuffled.size(), from + steps.batch())).parallelStream()
              .map(
                  lesson -> {
                    Graph graph = Graph.learning(network);
                    marking.accept(graph, lesson);
                    return graph.gradient();
                  })
              .toList(),
          steps.rate());
    }
    return with(model, muon.network().pack(Tensor::of));
  }

  static Model with(Model model, Map<String, Tensor> changed) {
    Map<String, Tensor> tensors = new HashMap<>(model.tensors());
    tensors.putAll(changed);
    return new Model(model.origin(), model.metadata(), tensors);
  }

  /** Returns how many picked frames a step of the ring has. */
  static double framesPerStep(Layout layout) {
    return Ring.STEP_SECONDS * layout.sampleRate() / layout.hop() / Stride.LENGTH;
  }

  private static String cues(Layout layout) {
    return layout.cueSets().stream()
        .map(set -> set.name() + ":" + set.size())
        .collect(Collectors.joining(","));
  }

  /** Returns a row for each band of each frame. */
  static float[][] bins(float[][][] posteriors) {
    return Arrays.stream(posteriors).flatMap(Arrays::stream).toArray(float[][]::new);
  }

  /**
   * Returns one frame to try a stage on. A network reads each layer at its first use, and a damaged
   * model must be refused before audio flows.
   */
  static Window probe(Layout layout) {
    int bands = layout.bands();
    SourceModel any = SourceModel.of("any", SourceModel.Kind.ANYTHING, layout, Map.of());
    return new Window(
        new Cues(new float[1][bands][layout.cueCount()]),
        new Ratemap(new float[1][bands]),
        new Posteriors(new float[1][bands][layout.grid().size()]),
        bands,
        0,
        any,
        any);
  }
}
