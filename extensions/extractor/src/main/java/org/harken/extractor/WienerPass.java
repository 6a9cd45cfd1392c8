package org.harken.extractor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.harken.api.Ears;
import org.harken.api.Layout;
import org.harken.api.Mixture;
import org.harken.numerics.Graph;
import org.harken.numerics.Kernels;
import org.harken.numerics.Network;
import org.harken.numerics.Node;

/** One mixture through the filter, with all its frames in one pass of the network. */
final class WienerPass {
  /** The network hears only the last so many, which bounds the memory at short delays. */
  private static final int MOST_FRAMES = 280;

  /** A frame's shares come about so many seconds after its last sample. */
  private static final double LATENESS = 0.001;

  /** An error this far under the wanted sound is as good as none. */
  private static final double ENOUGH = 0.003;

  private final Framing framing;
  private final Cells cells;
  private final List<Analysis.Frame> frames = new ArrayList<>();
  private final Node gains;

  /** The output less the wanted sound, from the start of the first frame's output. */
  private final Ears error;

  private final double errorEnergy;
  private final double energyBefore;

  WienerPass(Graph graph, Layout layout, Mixture mixture, double delaySeconds) {
    framing = Wiener.framing(layout.sampleRate(), mixture.isLive(), delaySeconds);
    ShareHistory history = new ShareHistory(layout.bands());
    Analysis analysis = new Analysis(framing, layout.centres(), history);
    cells = analysis.cells;
    int count = mixture.heard().length() / framing.hop;
    for (int frame = 1, given = 0; frame <= count; frame++) {
      int end = frame * framing.hop;
      long known =
          mixture.isLive() ? layout.frames(end - (int) (LATENESS * framing.rate)) : Long.MAX_VALUE;
      for (; given < Math.min(known, mixture.shares().frames()); given++) {
        history.add(layout.middleOf(given), mixture.shares().values()[given]);
      }
      frames.add(
          analysis.next(framing.analyse(part(mixture.heard(), end - framing.length(), end)), end));
    }
    frames.subList(0, Math.max(0, count - MOST_FRAMES)).clear();
    gains =
        new GainNet(graph, framing.hopSeconds())
            .next(
                frames.stream()
                    .flatMap(frame -> Arrays.stream(frame.features()))
                    .toArray(float[][]::new));

    int end = count * framing.hop;
    int start = end - (frames.size() - 1) * framing.hop - framing.delay();
    Ears wanted = whole(part(mixture.wanted(), start, end));
    error = difference(whole(output(end - start)), wanted);
    double floor = ENOUGH * energy(wanted) + Float.MIN_NORMAL;
    energyBefore = energy(difference(whole(part(mixture.heard(), start, end)), wanted)) + floor;
    errorEnergy = energy(error) + floor + ENOUGH * ENOUGH * energyBefore;
  }

  /** Returns the natural log of the share of the input's error that the output still has. */
  double loss() {
    return Math.log(errorEnergy / energyBefore);
  }

  /** Returns the gradient of that. */
  Network gradient() {
    gains
        .graph()
        .penalise(
            gains,
            (values, gradient) -> {
              for (int i = 0; i < frames.size(); i++) {
                Spectra back =
                    framing.gradient(
                        error.slice(i * framing.hop, i * framing.hop + framing.delay()));
                Analysis.Frame frame = frames.get(i);
                double[] like = cells.sum(bin -> back.dot(frame.like(), bin));
                double[] unlike = cells.sum(bin -> back.dot(frame.unlike(), bin));
                for (int cell = 0; cell < Cells.COUNT; cell++) {
                  gradient[i * Cells.COUNT + cell][0] += (float) (2 * like[cell] / errorEnergy);
                  gradient[i * Cells.COUNT + cell][1] += (float) (2 * unlike[cell] / errorEnergy);
                }
              }
              return loss();
            });
    return gains.graph().gradient();
  }

  private Ears output(int length) {
    Ears sum = Ears.silence(length);
    for (int i = 0; i < frames.size(); i++) {
      Ears more =
          framing.synthesise(frames.get(i).filtered(cells, gains.values(), i * Cells.COUNT));
      for (int n = 0; n < more.length(); n++) {
        sum.left()[i * framing.hop + n] += more.left()[n];
        sum.right()[i * framing.hop + n] += more.right()[n];
      }
    }
    return sum;
  }

  /** Silences both ends, where some of the frames that overlap are missing. */
  private Ears whole(Ears span) {
    int edge = Math.min(span.length(), framing.delay() - framing.hop);
    for (float[] ear : List.of(span.left(), span.right())) {
      Arrays.fill(ear, 0, edge, 0);
      Arrays.fill(ear, ear.length - edge, ear.length, 0);
    }
    return span;
  }

  /** Returns some samples, with silence before the first. */
  private static Ears part(Ears all, int from, int to) {
    Ears part = Ears.silence(to - from);
    int first = Math.max(0, from);
    System.arraycopy(all.left(), first, part.left(), first - from, to - first);
    System.arraycopy(all.right(), first, part.right(), first - from, to - first);
    return part;
  }

  private static Ears difference(Ears changed, Ears other) {
    Kernels.rows().addScaled(-1, other.left(), changed.left());
    Kernels.rows().addScaled(-1, other.right(), changed.right());
    return changed;
  }

  private static double energy(Ears ears) {
    return Kernels.rows().dot(ears.left(), ears.left())
        + Kernels.rows().dot(ears.right(), ears.right());
  }
}
