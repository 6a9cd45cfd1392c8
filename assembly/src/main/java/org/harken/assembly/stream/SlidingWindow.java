package org.harken.assembly.stream;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.harken.Localisation;
import org.harken.Observation;
import org.harken.Source;
import org.harken.api.Belief;
import org.harken.api.SourceModel;
import org.harken.assembly.Chain;
import org.harken.assembly.Settings;
import org.harken.assembly.track.Tracks;

/**
 * Keeps the latest window of a stream's frames, and observes it for each target after each step.
 */
public final class SlidingWindow implements Windows {
  /** What one step showed of one target, and its sources by number. */
  public record Seen(Observation observation, List<Source> sources) {}

  private final Map<String, Focus> foci = new HashMap<>();
  private final Priors priors = new Priors();
  private int audibleBands;
  private final Attentions attentions = new Attentions();
  private Frames latest = Frames.NONE;

  /** Starts before the first frame. */
  public SlidingWindow(int audibleBands) {
    this.audibleBands = audibleBands;
  }

  /** Returns where a program may say what it expects. */
  public Priors priors() {
    return priors;
  }

  /** Returns the seconds that a step judges, unless the fusion goes by its own memory. */
  public OptionalDouble seconds(Chain chain) {
    return chain.window().isEmpty()
            && !attentions.of(chain, chain.targets().get(0)).remembers(chain)
        ? OptionalDouble.of(Settings.USUAL_WINDOW)
        : chain.window();
  }

  /** Takes the frames of a step that ends at a time in seconds. */
  public List<Seen> step(Chain chain, Frames frames, double time) {
    Frames all = latest.followedBy(frames);
    latest = all.slice(Math.max(0, all.count() - chain.windowFrames()), all.count());
    return latest.count() == 0
        ? List.of()
        : chain.targets().stream().map(target -> see(chain, target, time)).toList();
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

  private Seen see(Chain chain, SourceModel target, double time) {
    Attention attention = attentions.of(chain, target);
    Attention.Look look =
        attention.look(
            chain,
            latest,
            latest.window(audibleBands, target, chain.background()),
            priors,
            chain.window().isPresent());
    Attention.Beat beat = look.beats().get(look.beats().size() - 1);
    Focus focus = foci.computeIfAbsent(target.name(), name -> new Focus());
    Belief whole = beat.glimpse().belief();
    // An enrolled voice is in one place, so there is nobody to choose between.
    boolean chooses = look.causal() && target.kind() != SourceModel.Kind.SPEECH;
    Belief followed =
        focus
            .follow(beat.sources())
            .filter(source -> chooses)
            .map(Tracks.Heard::belief)
            .orElse(whole);
    Observation seen = attention.observation(chain, look, followed, time);
    if (!focus.admits(whole)) {
      return new Seen(absent(seen), List.of());
    }
    return new Seen(
        seen,
        beat.sources().stream()
            .map(
                heard ->
                    new Source(
                        attentions.number(heard.track()),
                        attention.answer(chain, target, heard.belief(), time, latest.lastYaw())))
            .filter(source -> source.localisation().present())
            .sorted(Comparator.comparingInt(Source::number))
            .toList());
  }

  private static Observation absent(Observation seen) {
    Localisation own = seen.answer();
    Localisation absent =
        new Localisation(
            own.target(), own.time(), Optional.empty(), own.yaw(), 0, own.sources(), own.belief());
    return new Observation(seen.firstFrame(), seen.window(), seen.weights(), absent);
  }
}
