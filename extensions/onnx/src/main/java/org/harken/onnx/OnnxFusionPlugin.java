package org.harken.onnx;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.harken.api.AzimuthGrid;
import org.harken.api.Belief;
import org.harken.api.Blueprint;
import org.harken.api.Fusion;
import org.harken.api.FusionPlugin;
import org.harken.api.Parameter;
import org.harken.api.Peak;
import org.harken.api.Setup;
import org.harken.api.Stage;
import org.harken.api.Weights;
import org.harken.api.Window;

/**
 * Offers a fusion whose network scores each azimuth, and perhaps the target's absence after them.
 */
public final class OnnxFusionPlugin implements FusionPlugin {
  @Override
  public String name() {
    return "onnx";
  }

  @Override
  public String description() {
    return "a network in an ONNX file, which gives logits or probabilities of the azimuths";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Session.MODEL);
  }

  @Override
  public Blueprint<Fusion> prepare(Setup setup) {
    int azimuths = setup.layout().grid().size();
    Network network =
        Network.open(Stage.FUSION, setup, (opened, trial) -> check(opened, trial, azimuths));
    return new Blueprint<>(
        setup.layout(),
        new Streams<Fusion>(network.session, () -> new OnnxFusion(network, azimuths)));
  }

  @Override
  public void release(Blueprint<Fusion> blueprint) {
    Streams.release(blueprint);
  }

  private static void check(Network network, Network.Output output, int azimuths) {
    if (output.shape().length != 1
        || (output.shape()[0] != azimuths && output.shape()[0] != azimuths + 1)) {
      throw network.wrongOutput(
          output,
          "[%s] for the azimuths, or [%s] with absence last".formatted(azimuths, azimuths + 1));
    }
  }

  private static final class OnnxFusion extends Listening implements Fusion {
    private final int azimuths;

    OnnxFusion(Network network, int azimuths) {
      super(network);
      this.azimuths = azimuths;
    }

    @Override
    public Belief fuse(Window window, Weights weights) {
      Network.Output output = run(window, weights);
      check(network, output, azimuths);
      double[] odds = odds(output.values());
      double present = Arrays.stream(odds, 0, azimuths).sum();
      return present == 0
          ? Belief.absent(new AzimuthGrid(azimuths))
          : new Belief(
              Arrays.stream(odds, 0, azimuths).map(each -> each / present).toArray(),
              Math.min(1, present / Arrays.stream(odds).sum()));
    }

    @Override
    public List<Peak> rank(Belief belief) {
      return belief.likeliestToBeRight();
    }

    /** Values that are a distribution already stay as they are, and any others are logits. */
    private static double[] odds(float[] values) {
      double[] all = IntStream.range(0, values.length).mapToDouble(i -> values[i]).toArray();
      DoubleSummaryStatistics range = Arrays.stream(all).summaryStatistics();
      return range.getMin() >= 0 && Math.abs(range.getSum() - 1) < 1e-3
          ? all
          : Arrays.stream(all).map(logit -> Math.exp(logit - range.getMax())).toArray();
    }
  }
}
