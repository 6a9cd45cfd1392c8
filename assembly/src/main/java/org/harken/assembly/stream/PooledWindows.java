package org.harken.assembly.stream;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.harken.Localisation;
import org.harken.Observation;
import org.harken.api.AzimuthGrid;
import org.harken.api.Layout;
import org.harken.api.SourceModel;
import org.harken.assembly.Chain;

/**
 * Cuts a recording's frames into windows that do not overlap, and pools them for each target. A
 * recording shorter than one and a half windows is taken whole, and no window is under half long.
 */
public final class PooledWindows implements Windows {
  private final Attentions attentions = new Attentions();
  private final Map<String, Pool> pools = new HashMap<>();
  private final Map<String, Recap> recaps = new HashMap<>();
  private int audibleBands;
  private Frames waiting = Frames.NONE;
  private double yaw;

  /** Starts before the first frame. */
  public PooledWindows(int audibleBands) {
    this.audibleBands = audibleBands;
  }

  /** Takes the next frames, and returns what was made of the windows that they complete. */
  public List<Observation> add(Chain chain, Frames frames) {
    waiting = waiting.followedBy(frames);
    List<Observation> observations = new ArrayList<>();
    while (waiting.count() > 1.5 * chain.windowFrames()) {
      observations.addAll(observe(chain, chain.windowFrames()));
    }
    return observations;
  }

  /** Returns what was made of the last window. */
  public List<Observation> flush(Chain chain) {
    return waiting.count() == 0 ? List.of() : observe(chain, waiting.count());
  }

  /** Returns each target's answer for the windows so far. */
  public List<Localisation> answers(Chain chain, double time) {
    return chain.targets().stream()
        .map(
            target ->
                attentions
                    .of(chain, target)
                    .answer(chain, target, pool(chain, target).result(yaw), time, yaw))
        .toList();
  }

  @Override
  public Frames restart(int nowAudible) {
    Frames unjudged = waiting;
    waiting = Frames.NONE;
    audibleBands = nowAudible;
    attentions.close();
    return unjudged;
  }

  @Override
  public void close() {
    attentions.close();
  }

  private List<Observation> observe(Chain chain, int count) {
    Frames window = waiting.slice(0, count);
    waiting = waiting.slice(count, waiting.count());
    Layout layout = chain.layout();
    double time =
        ((window.first() + count - 1.0) * layout.hop() + layout.frameLength())
            / layout.sampleRate();
    yaw = window.lastYaw();
    List<Observation> observations = new ArrayList<>();
    for (SourceModel target : chain.targets()) {
      Recap recap = recaps.computeIfAbsent(target.name(), name -> new Recap());
      Attention attention = attentions.of(chain, target);
      Attention.Look look =
          attention.look(
              chain,
              window,
              window.window(audibleBands, target, chain.background()),
              time,
              steps -> recap.of(steps, waiting.count() == 0));
      pool(chain, target).add(look.belief(), count, yaw);
      observations.add(attention.observation(chain, look, time));
    }
    return observations;
  }

  private Pool pool(Chain chain, SourceModel target) {
    AzimuthGrid grid = chain.layout().grid();
    return pools.compute(
        target.name(), (name, pool) -> pool == null ? new Pool(grid) : pool.on(grid));
  }
}
