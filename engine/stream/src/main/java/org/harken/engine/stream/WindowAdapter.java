package org.harken.engine.stream;

import java.util.Optional;
import java.util.function.Function;
import org.harken.api.Belief;
import org.harken.api.CausalFusion;
import org.harken.api.CausalWeighting;
import org.harken.api.Weights;

/**
 * Makes a plugin that judges whole windows causal. Like any stage it is given the new frames; it
 * buffers them, and hands the plugin the window that ends with them.
 */
final class WindowAdapter {
  private final TurnMemory turns = new TurnMemory();
  private WeightedFrames buffer = WeightedFrames.NONE;

  /** Returns an adapter for a weighting or fusion, unless it is causal already. */
  static Optional<WindowAdapter> neededBy(Object processor) {
    return processor instanceof CausalWeighting || processor instanceof CausalFusion
        ? Optional.empty()
        : Optional.of(new WindowAdapter());
  }

  /**
   * Returns the window from some frame on, with the weighting's result. So it revises its past, for
   * a later adapter to take.
   */
  WeightedFrames weigh(
      WeightedFrames next, long firstFrame, Function<WeightedFrames, Weights> weighting) {
    WeightedFrames window = window(next, firstFrame);
    return window.frames().isSilent() ? window : window.with(weighting.apply(window));
  }

  /** Returns the fusion's belief in the window, with what earlier turns of the head have shown. */
  Belief fuse(WeightedFrames next, long firstFrame, Function<WeightedFrames, Belief> fusion) {
    Frames frames = window(next, firstFrame).frames();
    if (frames.isSilent()) {
      return Belief.absent(frames.layout().grid());
    }
    return turns.revise(
        fusion.apply(buffer),
        HeadTurns.turn(frames.yaws()),
        frames.lastYaw(),
        frames.layout().middleOf(frames.end() - 1));
  }

  private WeightedFrames window(WeightedFrames next, long firstFrame) {
    buffer = next.after(buffer).from(firstFrame);
    return buffer;
  }
}
