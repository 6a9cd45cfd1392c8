package org.harken.recurrent;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.harken.api.Layout;
import org.harken.api.Model;
import org.harken.api.Parameter;
import org.harken.api.Setup;
import org.harken.api.Tensor;
import org.harken.numerics.Activation;
import org.harken.numerics.Mlp;
import org.harken.numerics.MlpTensors;
import org.harken.numerics.Node;
import org.harken.numerics.Scratch;

/**
 * A second opinion on each bin, from the paper's networks as trained on a few manikins. One
 * localiser for hundreds of heads blurs them, and the two together keep most of the best of each.
 * It does not learn with the rest, and a model may have none.
 */
final class Expert {
  static final Expert NONE = new Expert(List.of());

  static final Parameter PARAMETER =
      Parameter.text(
          "expert",
          "localiser",
          "in training: the dnn localiser that the model takes in, if it fits the cues and azimuths; or none");

  private static final String PREFIX = "expert.";
  private static final String MEAN = "input.mean";

  private final List<Mlp> networks;

  private Expert(List<Mlp> networks) {
    this.networks = networks;
  }

  static Expert in(Model model, Layout layout) {
    return model.tensors().containsKey(PREFIX + MEAN)
        ? new Expert(networks(model, PREFIX, layout))
        : NONE;
  }

  private static List<Mlp> networks(Model model, String prefix, Layout layout) {
    return MlpTensors.unpack(
        model.tensors().keySet().stream()
            .map(name -> name.replace(prefix, ""))
            .collect(Collectors.toSet()),
        (name, shape) -> model.tensor(prefix + name, shape).values(),
        layout.bands(),
        layout.cueCount(),
        Activation.RELU);
  }

  /**
   * Returns the tensors that a new model takes in, of which there are none if they would not fit.
   */
  static Map<String, Tensor> tensors(Setup setup) {
    if (setup.text(PARAMETER).equals("none")) {
      return Map.of();
    }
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
            && networks(model, "", layout).get(0).outputs() == DirectionNet.GRID.size();
    return model.tensors().entrySet().stream()
        .filter(tensor -> fits)
        .collect(Collectors.toMap(tensor -> PREFIX + tensor.getKey(), Map.Entry::getValue));
  }

  /**
   * Returns the log posteriors from the mean of its scores and some others, with a row for each
   * band of each frame.
   */
  Node joined(Node others, float[][][] cues, Scratch scratch) {
    if (networks.isEmpty()) {
      return others.logSoftmax();
    }
    float[][] scores = new float[others.rows()][];
    for (int band = 0; band < networks.size(); band++) {
      float[][] inputs = new float[cues.length][];
      for (int frame = 0; frame < cues.length; frame++) {
        inputs[frame] = cues[frame][band];
      }
      float[][] found = networks.get(band).scores(inputs, scratch);
      for (int frame = 0; frame < cues.length; frame++) {
        scores[frame * networks.size() + band] = found[frame];
      }
    }
    return others.plus(others.graph().constant(scores)).scaled(0.5f, 0).logSoftmax();
  }
}
