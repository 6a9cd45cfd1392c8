package org.harken.localiser.dnn;

import java.util.List;
import java.util.stream.Collectors;
import org.harken.api.AzimuthGrid;
import org.harken.api.Cues;
import org.harken.api.Layout;
import org.harken.api.MismatchException;
import org.harken.api.Model;
import org.harken.api.Posteriors;
import org.harken.api.Stage;
import org.harken.api.Tensor;
import org.harken.numerics.Activation;
import org.harken.numerics.Kernels;
import org.harken.numerics.Mlp;
import org.harken.numerics.MlpTensors;
import org.harken.numerics.Scratch;

/** The networks of all bands, and their form in a model. */
record BandNetworks(List<Mlp> networks) {
  private static final String FORMAT = "harken-localiser";
  private static final int VERSION = 1;
  private static final String ACTIVATION = "activation";
  private static final String CUES = "cues";

  static BandNetworks from(Model model, Layout layout) {
    model.requireFormat(FORMAT, VERSION);
    model.requireFrontend(layout);
    Tensor mean = model.tensor("input.mean", Model.ANY, Model.ANY);
    if (mean.length(0) != layout.bands()) {
      throw new MismatchException(
          Stage.FRONTEND,
          model.origin() + " needs " + mean.length(0) + " bands, not " + layout.bands());
    }
    String cues = model.metadata().getOrDefault(CUES, cueNames(layout));
    if (!cues.equals(cueNames(layout)) || mean.length(1) != layout.cueCount()) {
      throw new MismatchException(
          Stage.CUES,
          "%s needs the %s cues of %s, not the %s of %s; `harken train` makes a model for those"
              .formatted(
                  model.origin(), mean.length(1), cues, layout.cueCount(), cueNames(layout)));
    }
    String named = model.metadata().getOrDefault(ACTIVATION, "");
    Activation activation =
        Activation.named(named)
            .orElseThrow(
                () -> model.damaged("its activation is '" + named + "', not relu or sigmoid"));
    return new BandNetworks(
        MlpTensors.unpack(
            model.tensors().keySet(),
            (name, shape) -> model.tensor(name, shape).values(),
            layout.bands(),
            layout.cueCount(),
            activation));
  }

  Model toModel(Layout layout) {
    return Model.of(FORMAT, VERSION, layout, MlpTensors.pack(networks, Tensor::of))
        .with(ACTIVATION, networks.get(0).activation().toString())
        .with(CUES, cueNames(layout));
  }

  private static String cueNames(Layout layout) {
    return layout.cueSets().stream().map(Layout.CueSet::name).collect(Collectors.joining(","));
  }

  AzimuthGrid grid() {
    return new AzimuthGrid(networks.get(0).outputs());
  }

  Posteriors localise(Cues cues, Scratch scratch) {
    float[][][] posteriors = new float[cues.frames()][networks.size()][];
    float[][] inputs = new float[cues.frames()][];
    float[] exponentials = new float[grid().size()];
    for (int band = 0; band < networks.size(); band++) {
      for (int frame = 0; frame < inputs.length; frame++) {
        inputs[frame] = cues.values()[frame][band];
      }
      float[][] scores = networks.get(band).scores(inputs, scratch);
      for (int frame = 0; frame < inputs.length; frame++) {
        Kernels.rows().logSoftmax(scores[frame], exponentials);
        posteriors[frame][band] = scores[frame];
      }
    }
    return new Posteriors(posteriors);
  }
}
