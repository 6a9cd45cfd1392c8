package org.harken.assembly.stream;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.harken.Localisation;
import org.harken.Observation;
import org.harken.api.SourceModel;
import org.harken.assembly.Chain;

/**
 * Keeps the latest window of a stream's frames, and observes it for each target after each step.
 */
public final class SlidingWindow implements Windows {
  /**
   * Ten looks a second are ten chances of a false alarm, so a target that was absent comes back
   * only on stronger evidence than it takes to stay.
   */
  private static final double PRESENCE_TO_ARRIVE = 0.9;

  private final Set<String> present = new HashSet<>();
  private int audibleBands;
  private final Attentions attentions = new Attentions();
  private Frames latest = Frames.NONE;

  /** Starts before the first frame. */
  public SlidingWindow(int audibleBands) {
    this.audibleBands = audibleBands;
  }

  /** Takes the frames of a step that ends at a time in seconds. */
  public List<Observation> step(Chain chain, Frames frames, double time) {
    Frames all = latest.followedBy(frames);
    latest = all.slice(Math.max(0, all.count() - chain.windowFrames()), all.count());

    List<Observation> observations = new ArrayList<>();
    for (SourceModel target : latest.count() == 0 ? List.<SourceModel>of() : chain.targets()) {
      Attention attention = attentions.of(chain, target);

      Attention.Look look =
          attention.look(
              chain,
              latest,
              latest.window(audibleBands, target, chain.background()),
              time,
              Iterables::getLast);
      observations.add(steadied(attention.observation(chain, look, time)));
    }
    return observations;
  }

  @Override
  public Frames restart(int nowAudible) {
    Frames window = latest;
    latest = Frames.NONE;
    audibleBands = nowAudible;
    attentions.close();
    return window;
  }

  @Override
  public void close() {
    attentions.close();
  }

  private Observation steadied(Observation seen) {
    Localisation own = seen.answer();
    if (own.present()
        && (present.contains(own.target()) || own.belief().presence() >= PRESENCE_TO_ARRIVE)) {
      present.add(own.target());
      return seen;
    }
    present.remove(own.target());
    Localisation absent =
        new Localisation(
            own.target(), own.time(), Optional.empty(), own.yaw(), 0, own.sources(), own.belief());
    return new Observation(seen.firstFrame(), seen.window(), seen.weights(), absent);
  }
}
