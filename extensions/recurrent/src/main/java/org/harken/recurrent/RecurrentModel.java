package org.harken.recurrent;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
import org.harken.numerics.Network;

/** The one model that the three stages share, as it serves some front end and cues. */
final class RecurrentModel {
  static final Parameter PARAMETER = Parameter.model("recurrent");

  private static final String CUES = "cues";
  private static final String CENTRES = "centres";

  private final Model stored;
  private final Layout layout;
  private final List<Double> centres;
  private final BandPooling pooling;
  private final Network network;

  /** Takes a model whose bands are pooled from those of a layout. */
  RecurrentModel(Model stored, Layout layout) {
    stored.requireFormat(Format.NAME, Format.VERSION);
    this.stored = stored;
    this.layout = layout;
    centres = readCentres();
    pooling = new BandPooling(centres, layout.centres());
    network =
        Network.stored(
            (name, shape) ->
                isFirstVersion() && Format.isAdded(name)
                    ? new float[Arrays.stream(shape).reduce(1, (a, b) -> a * b)]
                    : stored.tensor(name, shape).values());
  }

  /** Returns the model that a setup names, if it is of this format and fits the front end. */
  static RecurrentModel load(Setup setup) {
    Model stored = setup.model(PARAMETER);
    RecurrentModel model = new RecurrentModel(stored, setup.layout());
    stored.requireFrontend(setup.layout());
    return model;
  }

  /** Returns a model of the newest version, whose networks have bands at some centres. */
  static Model of(Layout layout, List<Double> centres, Map<String, Tensor> tensors) {
    return Model.of(Format.NAME, Format.VERSION, layout, tensors)
        .with(CUES, String.join(",", cueSets(layout)))
        .with(CENTRES, centres.stream().map(String::valueOf).collect(Collectors.joining(",")));
  }

  private List<Double> readCentres() {
    if (isFirstVersion()) {
      return FirstVersion.centres(stored, layout);
    }
    List<String> texts = List.of(stored.metadata().getOrDefault(CENTRES, "").split(",", -1));
    if (!texts.stream().allMatch(text -> text.matches("\\d{1,9}(\\.\\d+)?"))) {
      throw stored.damaged("its " + CENTRES + " are no list of frequencies");
    }
    return texts.stream().map(Double::valueOf).toList();
  }

  boolean isFirstVersion() {
    return "1".equals(stored.metadata().get("version"));
  }

  void requireCues() {
    if (!cueSets().equals(cueSets(layout))) {
      throw new MismatchException(
          Stage.CUES,
          "%s was trained on the cues %s, not on %s"
              .formatted(
                  stored.origin(), String.join(",", cueSets()), String.join(",", cueSets(layout))));
    }
  }

  /** Returns the cues that it was trained on, each as NAME:SIZE. */
  List<String> cueSets() {
    return List.of(stored.metadata().getOrDefault(CUES, "").split("(?<=:\\d{1,9}),", -1));
  }

  static List<String> cueSets(Layout layout) {
    return layout.cueSets().stream().map(set -> set.name() + ":" + set.size()).toList();
  }

  Model stored() {
    return stored;
  }

  Layout layout() {
    return layout;
  }

  List<Double> centres() {
    return centres;
  }

  BandPooling pooling() {
    return pooling;
  }

  int bands() {
    return pooling.bands();
  }

  Network network() {
    return network;
  }

  /** Returns the stored model with more tensors, or other values of some. */
  Model with(Map<String, Tensor> changed) {
    Map<String, Tensor> tensors = new HashMap<>(stored.tensors());
    tensors.putAll(changed);
    return new Model(stored.origin(), stored.metadata(), tensors);
  }

  /** Returns how many picked frames a step of the ring has. */
  static double framesPerStep(Layout layout) {
    return Format.STEP_SECONDS * layout.sampleRate() / layout.hop() / Format.STRIDE;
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
