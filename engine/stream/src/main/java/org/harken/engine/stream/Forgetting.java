package org.harken.engine.stream;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.harken.api.Belief;
import org.harken.api.FusedStep;
import org.harken.api.Localiser;
import org.harken.engine.chain.Chain;
import org.harken.engine.chain.Target;

/**
 * Keeps stages that remember to a window that the user has set. Running them over each window anew
 * would fall behind a live stream, so a few runs of them start at staggered times, and the answer
 * is that of the oldest which started inside the window.
 */
final class Forgetting implements AutoCloseable {
  private static final int RUNS = 4;

  private static final class Run {
    final Running<Localiser> localiser = new Running<>();
    final WeighingAndFusion stages = new WeighingAndFusion();
    final long first;
    Frames heard = Frames.NONE;

    Run(long first) {
      this.first = first;
    }

    WeighingAndFusion.Output next(Chain chain, Target target, Frames window) {
      Frames fresh = window.from(Math.max(first, heard.end()));
      heard = heard.followedBy(Hearing.localised(localiser, chain.localiser(), fresh));
      return stages.next(target, heard);
    }

    void close() {
      localiser.close();
      stages.close();
    }
  }

  private final Deque<Run> runs = new ArrayDeque<>();
  private final WindowAdapter adapter = new WindowAdapter();
  private WeightedFrames latest = WeightedFrames.NONE;

  /** Returns how much of a window every answer is sure to have heard. */
  static double leastHeard(double window) {
    return window * (RUNS - 1) / RUNS;
  }

  /** Takes a window that has some new frames. */
  WeighingAndFusion.Output next(Chain chain, Target target, Frames window) {
    Frames fresh = window.from(latest.frames().end());
    while (!runs.isEmpty() && runs.getFirst().first < window.first()) {
      runs.removeFirst().close();
    }
    if (runs.isEmpty() || (fresh.first() - runs.getLast().first) * RUNS >= chain.windowFrames()) {
      runs.addLast(new Run(fresh.first()));
    }
    WeighingAndFusion.Output oldest =
        runs.stream().map(run -> run.next(chain, target, window)).toList().get(0);
    latest = oldest.window().after(latest).from(window.first());
    FusedStep last = oldest.steps().get(oldest.steps().size() - 1);
    Belief belief = adapter.fuse(latest, window.first(), all -> last.belief());
    return new WeighingAndFusion.Output(
        latest, List.of(Fuser.step(target, fresh, 0, belief, last.occupancy())));
  }

  @Override
  public void close() {
    runs.forEach(Run::close);
    runs.clear();
  }
}
