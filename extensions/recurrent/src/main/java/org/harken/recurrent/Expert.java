package org.harken.recurrent;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.harken.api.Layout;
import org.harken.api.Model;
import org.harken.api.Parameter;
import org.harken.api.Setup;
import org.harken.api.Tensor;
import org.harken.numerics.Activation;
import org.harken.numerics.Mlp;
import org.harken.numerics.MlpTensors;
import org.harken.numerics.Scratch;

/**
 * A second opinion on each bin, from the paper's networks as trained on a few manikins. One
 * localiser for hundreds of heads blurs them, and the two together keep most of the best of each.
 * It does not learn with the rest, and a model may have none.
 */
final class Expert {
  static final Expert NONE = new Expert(List.of(), 0);

  static final Parameter PARAMETER =
      Parameter.text(
          "expert",
          "localiser",
          "in training: the dnn localiser that a new model takes in, if it fits the cues and azimuths; or none");

  private static final String PREFIX = "expert.";
  private static final String MEAN = "input.mean";

  private final List<Mlp> networks;

  /** It reads so many cues from the first, and so goes on working when others are added. */
  private final int cueCount;

  private Expert(List<Mlp> networks, int cueCount) {
    this.networks = networks;
    this.cueCount = cueCount;
  }

  static Expert in(RecurrentModel model) {
    if (!model.stored().tensors().containsKey(PREFIX + MEAN)) {
      return NONE;
    }
    Expert expert = read(model.stored(), PREFIX, model.bands());
    if (!expert.fits(model.layout())) {
      throw model.stored().damaged("its expert does not fit its cues and azimuths");
    }
    return expert;
  }

  private static Expert read(Model model, String prefix, int bands) {
    int cueCount = model.tensor(prefix + MEAN, bands, Model.ANY).length(1);
    return new Expert(
        MlpTensors.unpack(
            model.tensors().keySet().stream()
                .map(name -> name.replace(prefix, ""))
                .collect(Collectors.toSet()),
            (name, shape) -> model.tensor(prefix + name, shape).values(),
            bands,
            cueCount,
            Activation.RELU),
        cueCount);
  }

  private boolean fits(Layout layout) {
    return cueCount <= layout.cueCount() && networks.get(0).outputs() == DirectionNet.GRID.size();
  }

  static boolean owns(String tensor) {
    return tensor.startsWith(PREFIX);
  }

  /**
   * Returns the tensors that a new model takes in, of which there are none if they would not fit.
   */
  static Map<String, Tensor> tensors(Setup setup, Optional<RecurrentModel> trained) {
    if (setup.text(PARAMETER).equals("none")) {
      return Map.of();
    }
    return trained.map(Expert::inherited).orElseGet(() -> adopted(setup));
  }

  /** A trained model's expert stays as long as the cues start with those that it had. */
  private static Map<String, Tensor> inherited(RecurrentModel trained) {
    List<String> cues = RecurrentModel.cueSets(trained.layout());
    boolean fits = Collections.indexOfSubList(cues, trained.cueSets()) == 0;
    return trained.stored().tensors().entrySet().stream()
        .filter(tensor -> fits && owns(tensor.getKey()))
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  private static Map<String, Tensor> adopted(Setup setup) {
    Model model = setup.model(PARAMETER);
    model.requireFormat("harken-localiser", 1);
    Layout layout = setup.layout();
    Map<String, String> needed =
        Map.of(
            "activation", "relu",
            "frontend", layout.frontend(),
            "cues",
                layout.cueSets().stream()
                    .map(Layout.CueSet::name)
                    .collect(Collectors.joining(",")));
    boolean fits =
        model.metadata().entrySet().containsAll(needed.entrySet())
            && model.tensor(MEAN, Model.ANY, Model.ANY).length(1) == layout.cueCount()
            && read(model, "", layout.bands()).fits(layout);
    return model.tensors().entrySet().stream()
        .filter(tensor -> fits)
        .collect(Collectors.toMap(tensor -> PREFIX + tensor.getKey(), Map.Entry::getValue));
  }

  boolean isNone() {
    return networks.isEmpty();
  }

  /** Returns the directions' scores, with a row for each band of each frame. */
  float[][] scores(float[][][] cues, Scratch scratch) {
    float[][] scores = new float[cues.length * networks.size()][];
    for (int band = 0; band < networks.size(); band++) {
      float[][] inputs = new float[cues.length][];
      for (int frame = 0; frame < cues.length; frame++) {
        float[] bin = cues[frame][band];
        inputs[frame] = bin.length == cueCount ? bin : Arrays.copyOf(bin, cueCount);
      }
      float[][] found = networks.get(band).scores(inputs, scratch);
      for (int frame = 0; frame < cues.length; frame++) {
        scores[frame * networks.size() + band] = found[frame];
      }
    }
    return scores;
  }
}
