package org.harken.assembly.stream;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.harken.Localisation;
import org.harken.Observation;
import org.harken.Source;
import org.harken.api.AzimuthGrid;
import org.harken.api.Belief;
import org.harken.api.Layout;
import org.harken.api.SourceModel;
import org.harken.api.Weights;
import org.harken.assembly.Chain;
import org.harken.assembly.extract.Separator;
import org.harken.assembly.track.Track;

/**
 * Cuts a recording's frames into windows that do not overlap, and pools them for each target. A
 * recording shorter than one and a half windows is taken whole, and no window is under half long.
 */
public final class PooledWindows implements Windows {
  private final Attentions attentions = new Attentions();
  private final Map<String, Pool> pools = new HashMap<>();
  private final Map<String, Recap> recaps = new HashMap<>();
  private final Map<String, Census> censuses = new HashMap<>();
  private final Priors priors = new Priors();
  private final List<Separator> separators = new ArrayList<>();
  private final List<Consumer<Weights>> extractors = new ArrayList<>();
  private int audibleBands;
  private Frames waiting = Frames.NONE;
  private double yaw;

  /** A talker who starts near a window's end is counted only in the next, so sharing waits. */
  private Optional<Attention.Look> unshared = Optional.empty();

  /** Starts before the first frame. */
  public PooledWindows(int audibleBands) {
    this.audibleBands = audibleBands;
  }

  /** Returns where a program may say what it expects. */
  public Priors priors() {
    return priors;
  }

  /** Adds a receiver of the weights that pick out the first target. */
  public void extract(Consumer<Weights> receiver) {
    extractors.add(receiver);
  }

  /** Adds a receiver of the weights of each source of the first target. */
  public void separate(Separator separator) {
    separators.add(separator);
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
    List<Observation> last = waiting.count() == 0 ? List.of() : observe(chain, waiting.count());
    shareOut(List.of());
    return last;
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

  /** Returns the sources of the targets that are present, for the windows so far. */
  public List<Source> sources(Chain chain, double time) {
    List<Source> sources = new ArrayList<>();
    for (SourceModel target : chain.targets()) {
      Attention attention = attentions.of(chain, target);
      Belief whole = pool(chain, target).result(yaw);
      Census census = census(target);
      List<Track> tracks = census.tracks();
      for (Track track : whole.isPresent() ? tracks : List.<Track>of()) {
        Belief own = tracks.size() == 1 ? whole : census.belief(track, yaw);
        sources.add(
            new Source(attentions.number(track), attention.answer(chain, target, own, time, yaw)));
      }
    }
    return sources.stream().filter(source -> source.localisation().present()).toList();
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
              priors,
              false);
      boolean isLast = waiting.count() == 0;
      Belief belief = look.causal() ? recap.of(look.beliefs(), isLast) : look.beliefs().get(0);
      pool(chain, target).add(belief, count, yaw);
      count(look, isLast, target.equals(chain.targets().get(0)));
      observations.add(attention.observation(chain, look, belief, time));
    }
    return observations;
  }

  private void count(Attention.Look look, boolean isLast, boolean isFirstTarget) {
    Census census = census(look.window().target());
    look.beats().forEach(census::add);
    if (isLast) {
      census.finish();
    }
    // Sources are numbered in the order in which they are counted.
    census.tracks().forEach(attentions::number);
    if (isFirstTarget) {
      extractors.forEach(receiver -> receiver.accept(Parts.together(look)));
      shareOut(look.beats());
      unshared = Optional.of(look).filter(any -> !separators.isEmpty());
    }
  }

  /** Gives the separators the window that was held back, now that what follows it is known. */
  private void shareOut(List<Attention.Beat> following) {
    unshared.ifPresent(
        look -> {
          List<Track> tracks = census(look.window().target()).tracks();
          List<Weights> parts = Parts.of(look, following, tracks);
          Map<Integer, Weights> byNumber = new TreeMap<>();
          IntStream.range(0, parts.size())
              .forEach(i -> byNumber.put(attentions.number(tracks.get(i)), parts.get(i)));
          separators.forEach(separator -> separator.weigh(look.frames().count(), byNumber));
        });
    unshared = Optional.empty();
  }

  private Census census(SourceModel target) {
    return censuses.computeIfAbsent(target.name(), name -> new Census());
  }

  private Pool pool(Chain chain, SourceModel target) {
    AzimuthGrid grid = chain.layout().grid();
    return pools.compute(
        target.name(), (name, pool) -> pool == null ? new Pool(grid) : pool.on(grid));
  }
}
