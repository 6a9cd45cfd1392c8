package org.harken.onnx;

import java.util.Arrays;
import java.util.List;
import org.harken.api.Adaptation;
import org.harken.api.Blueprint;
import org.harken.api.Parameter;
import org.harken.api.Setup;
import org.harken.api.Stage;
import org.harken.api.Weighting;
import org.harken.api.WeightingPlugin;
import org.harken.api.Weights;
import org.harken.api.Window;

/** Offers a weighting whose network gives the target's share of each bin. */
public final class OnnxWeightingPlugin implements WeightingPlugin {
  @Override
  public String name() {
    return "onnx";
  }

  @Override
  public String description() {
    return "a network in an ONNX file, which gives weights from 0 to 1";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Session.MODEL);
  }

  @Override
  public Blueprint<Weighting> prepare(Setup setup) {
    int bands = setup.layout().bands();
    Network network =
        Network.open(Stage.WEIGHTING, setup, (opened, trial) -> check(opened, trial, bands));
    return new Blueprint<>(
        setup.layout(), new Streams<Weighting>(network.session, () -> new OnnxWeighting(network)));
  }

  @Override
  public void release(Blueprint<Weighting> blueprint) {
    Streams.release(blueprint);
  }

  private static void check(Network network, Network.Output output, int bands) {
    if (!Arrays.equals(output.shape(), new long[] {output.frames(), bands})) {
      throw network.wrongOutput(output, "weights [frames, " + bands + "]");
    }
  }

  private static final class OnnxWeighting extends Listening implements Weighting {
    OnnxWeighting(Network network) {
      super(network);
    }

    @Override
    public Weights weigh(Window window, Weights earlier, Adaptation adaptation) {
      int bands = window.bands();
      Network.Output output = run(window, earlier);
      check(network, output, bands);
      float[][] rows = new float[window.frames()][];
      Arrays.setAll(
          rows, frame -> Arrays.copyOfRange(output.values(), frame * bands, (frame + 1) * bands));
      return new Weights(rows);
    }
  }
}
