package org.harken.extractor;

import java.util.List;
import org.harken.numerics.Graph;
import org.harken.numerics.Network;

/**
 * A two-ear Wiener filter whose gains a network sets, harmonic by harmonic.
 *
 * @param centres of the bands that the shares have, in Hz
 */
record Wiener(Network network, List<Double> centres, double delaySeconds)
    implements FrameExtractor.Method {
  private static final double FRAME_SECONDS = 0.064;

  static Framing framing(int rate, boolean live, double delaySeconds) {
    return live
        ? new Framing(rate, FRAME_SECONDS, delaySeconds, 2)
        : new Framing(rate, FRAME_SECONDS, FRAME_SECONDS, 4);
  }

  @Override
  public Framing framing(int rate, boolean live) {
    return framing(rate, live, delaySeconds);
  }

  @Override
  public OverlapAdd.Change open(Framing framing, ShareHistory shares) {
    Analysis analysis = new Analysis(framing, centres, shares);
    GainNet net = new GainNet(Graph.answering(network), framing.hopSeconds());
    return (heard, end) -> {
      Analysis.Frame frame = analysis.next(heard, end);
      return frame.filtered(analysis.cells, net.next(frame.features()).values(), 0);
    };
  }
}
