package org.harken.weighting.dnn;

import java.util.List;
import org.harken.api.Layout;
import org.harken.api.Model;
import org.harken.api.Tensor;
import org.harken.api.Weights;
import org.harken.numerics.Activation;
import org.harken.numerics.Kernels;
import org.harken.numerics.Mlp;
import org.harken.numerics.MlpTensors;
import org.harken.numerics.Scratch;

/** The network from a frame's {@link Context} to its weights, and its form in a model. */
record MaskNetwork(Mlp mlp) {
  private static final String FORMAT = "harken-weighting";
  private static final int VERSION = 1;

  static MaskNetwork from(Model model, Layout layout) {
    model.requireFormat(FORMAT, VERSION);
    model.requireFrontend(layout);
    Mlp mlp =
        MlpTensors.unpack(
                model.tensors().keySet(),
                (name, shape) -> model.tensor(name, shape).values(),
                1,
                Context.inputs(layout.bands()),
                Activation.RELU)
            .get(0);
    if (mlp.outputs() != layout.bands()) {
      throw model.damaged(
          "it gives " + mlp.outputs() + " weights for " + layout.bands() + " bands");
    }
    return new MaskNetwork(mlp);
  }

  Model toModel(Layout layout) {
    return Model.of(FORMAT, VERSION, layout, MlpTensors.pack(List.of(mlp), Tensor::of));
  }

  Weights weigh(Context context, Scratch inputs, Scratch layers) {
    float[][] rows = inputs.matrix(0, context.frames(), Context.inputs(mlp.outputs()));
    for (int frame = 0; frame < rows.length; frame++) {
      context.fill(frame, rows[frame]);
    }
    float[][] weights = mlp.scores(rows, layers);
    for (float[] row : weights) {
      Kernels.rows().sigmoid(row);
    }
    return new Weights(weights);
  }
}
