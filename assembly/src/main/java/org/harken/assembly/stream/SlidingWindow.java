package org.harken.assembly.stream;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.harken.Observation;
import org.harken.api.SourceModel;
import org.harken.assembly.Chain;

/**
 * Keeps the latest window of a stream's frames, and observes it for each target after each step.
 */
public final class SlidingWindow {
  private final int audibleBands;
  private final Map<String, Attention> attentions = new HashMap<>();
  private Frames latest = Frames.NONE;
  private long heard;

  /** Starts before the first frame. */
  public SlidingWindow(int audibleBands) {
    this.audibleBands = audibleBands;
  }

  /** Takes the frames of a step that ends at a time in seconds. */
  public List<Observation> step(Chain chain, Frames frames, double time) {
    Frames all = latest.followedBy(frames);
    latest = all.slice(Math.max(0, all.count() - chain.windowFrames()), all.count());
    heard += frames.count();
    attentions.keySet().retainAll(chain.targets().stream().map(SourceModel::name).toList());
    List<Observation> observations = new ArrayList<>();
    for (SourceModel target : latest.count() == 0 ? List.<SourceModel>of() : chain.targets()) {
      Attention attention = attentions.computeIfAbsent(target.name(), name -> new Attention());
      observations.add(
          attention.observe(chain, target, latest, heard - latest.count(), audibleBands, time));
    }
    return observations;
  }
}
