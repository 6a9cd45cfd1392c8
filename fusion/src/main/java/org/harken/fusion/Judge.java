package org.harken.fusion;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.harken.api.Belief;
import org.harken.api.Layout;
import org.harken.api.MismatchException;
import org.harken.api.Model;
import org.harken.api.Stage;
import org.harken.api.Tensor;
import org.harken.numerics.Activation;
import org.harken.numerics.Mlp;
import org.harken.numerics.MlpTensors;

/** The network that scores the case for one azimuth, and its form in a model. */
record Judge(Mlp mlp) {
  private static final String FORMAT = "harken-fusion";
  private static final int VERSION = 1;
  private static final String AZIMUTHS = "azimuths";

  static Judge from(Model model, Layout layout) {
    model.requireFormat(FORMAT, VERSION);
    model.requireFrontend(layout);
    String given = String.valueOf(layout.grid().size());
    String needed = model.metadata().getOrDefault(AZIMUTHS, given);
    if (!needed.equals(given)) {
      throw new MismatchException(
          Stage.LOCALISER, model.origin() + " needs " + needed + " azimuths, not " + given);
    }
    Mlp mlp =
        MlpTensors.unpack(
                model.tensors().keySet(),
                (name, shape) -> model.tensor(name, shape).values(),
                1,
                Cases.INPUTS,
                Activation.RELU)
            .get(0);
    if (mlp.outputs() != 1) {
      throw model.damaged("it gives " + mlp.outputs() + " scores for an azimuth, not one");
    }
    return new Judge(mlp);
  }

  Model toModel(Layout layout) {
    return Model.of(FORMAT, VERSION, layout, MlpTensors.pack(List.of(mlp), Tensor::of))
        .with(AZIMUTHS, String.valueOf(layout.grid().size()));
  }

  /** Returns the softmax over the scores of some rows and a fixed score of 0 for "no target". */
  static Belief belief(float[][] scores, int from, int count, double bias) {
    double best =
        IntStream.range(from, from + count).mapToDouble(i -> scores[i][0]).max().orElse(0);
    double[] probabilities = new double[count];
    Arrays.setAll(probabilities, i -> Math.exp(scores[from + i][0] - best));
    double total = Arrays.stream(probabilities).sum();
    Arrays.setAll(probabilities, i -> probabilities[i] / total);
    return new Belief(probabilities, 1 / (1 + Math.exp(-(best + Math.log(total) + bias))));
  }
}
