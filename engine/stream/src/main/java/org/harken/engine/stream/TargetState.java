package org.harken.engine.stream;

import com.google.common.base.Suppliers;
import com.google.common.collect.Maps;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.harken.api.Azimuth;
import org.harken.api.AzimuthGrid;
import org.harken.api.Belief;
import org.harken.api.FusedStep;
import org.harken.api.SourceTracker;
import org.harken.api.Talker;
import org.harken.api.Tracks;
import org.harken.engine.chain.Chain;
import org.harken.engine.chain.Link;
import org.harken.engine.chain.Prior;
import org.harken.engine.chain.Target;
import org.harken.engine.rig.Wires;
import org.jspecify.annotations.Nullable;

/** All that one stream holds for one target, from its weightings to the numbers of its sources. */
final class TargetState implements AutoCloseable {
  private final Timeline<Optional<Prior>> priors;
  private final IntSupplier nextNumber;
  private final BooleanSupplier showsSources;
  private final Running<SourceTracker> tracker = new Running<>();
  private final Map<Integer, Integer> numbers = new HashMap<>();

  /** When each source that is present arrived, for a tracker that says nothing of turns. */
  private final Map<Integer, Double> arrivals = new HashMap<>();

  private WeighingAndFusion stages = new WeighingAndFusion();
  private Forgetting forgetting = new Forgetting();
  private SourceTracker.@Nullable Summary summary;
  private Optional<Tracks> soFar = Optional.empty();
  private WeightedFrames window = WeightedFrames.NONE;
  private List<FusedStep> steps = List.of();
  private List<Tracks> tracks = List.of();
  private final BinSharing sharing = new BinSharing();
  private Supplier<Claims> claims = () -> sharing.next(WeightedFrames.NONE);
  private @Nullable CheckedVoice voice;
  private boolean hasTurned;

  /**
   * Starts before the first frame.
   *
   * @param priors that replace the target's own expectation
   * @param nextNumber gives the number of a source that users are to see
   */
  TargetState(
      Timeline<Optional<Prior>> priors, IntSupplier nextNumber, BooleanSupplier showsSources) {
    this.showsSources = showsSources;
    this.priors = priors;
    this.nextNumber = nextNumber;
  }

  /** Takes the window that ends with the latest step of a live stream. */
  Result nextStep(Chain chain, Target target, Frames frames, double time, double mostConfidence) {
    // A step may be too short to complete a frame, and then repeats the last.
    if (frames.end() > window.frames().end()) {
      boolean forgets = chain.window().isPresent() && holdSeconds(target).isPresent();
      if (!forgets) {
        forgetting.close();
      }
      track(
          chain,
          target,
          forgets ? forgetting.next(chain, target, frames) : stages.next(target, frames));
    } else {
      claims = () -> sharing.next(WeightedFrames.NONE);
    }
    Tracks now = tracks.get(tracks.size() - 1);
    Map<Integer, Integer> shown = now.isPresent() ? numbered(now) : Map.of();
    return result(target, shown, answers(target, now, time, mostConfidence));
  }

  /**
   * Returns weights for the frames of a live stream since some frame, though their step is not
   * over.
   */
  WeightedFrames ahead(Target target, Frames frames, long fromFrame) {
    return stages.ahead(target, frames, window, fromFrame);
  }

  /** Takes the next window of a recording. */
  Result nextWindow(
      Chain chain,
      Target target,
      Frames frames,
      boolean isLast,
      double time,
      double mostConfidence) {
    track(chain, target, stages.next(target, frames));
    Link<SourceTracker> link = target.backend().tracker();
    SourceTracker.Summary own =
        summary == null ? tracker.call(link, SourceTracker::summary) : summary;
    summary = own;
    Tracks whole = link.guard(() -> Checks.checked(own.add(steps, tracks, isLast)));
    soFar = Optional.of(whole);
    Tracks alone =
        link.guard(() -> Checks.checked(own.lastWindow().orElse(tracks.get(tracks.size() - 1))));
    Answers answers =
        answers(
            target, new Tracks(alone.isPresent(), alone.belief(), Map.of()), time, mostConfidence);
    return result(target, numbered(whole), answers);
  }

  private Result result(Target target, Map<Integer, Integer> shown, Answers answers) {
    FusedStep last = steps.get(steps.size() - 1);
    Optional<Azimuth> pooled =
        soFar
            .filter(Tracks::isPresent)
            .flatMap(whole -> whole.belief().best())
            .map(peak -> peak.azimuth().plus(last.yaw()));
    return new Result(
        target, window, steps, tracks, shown, answers, pooled, priorAt(target, last.end()), claims);
  }

  Prior priorAt(Target target, double time) {
    return priors.at(time).orElseGet(() -> target.backend().expectation().at(time));
  }

  /** Returns what all the windows of a recording say. */
  Answers summary(Chain chain, Target target, double time, double mostConfidence) {
    Tracks none = new Tracks(false, Belief.absent(chain.layout().grid()), Map.of());
    return answers(target, soFar.orElse(none), time, mostConfidence);
  }

  /** Returns for how long the fusion's memory holds a source, unless it has none. */
  OptionalDouble holdSeconds(Target target) {
    return stages.fuser(target).holdSeconds();
  }

  private void track(Chain chain, Target target, WeighingAndFusion.Output output) {
    Link<SourceTracker> link = target.backend().tracker();
    // The prints that a tracker keeps mean nothing to another voice stage.
    CheckedVoice ownVoice =
        voice == null ? new CheckedVoice(target.backend().people().voice()) : voice;
    voice = ownVoice;
    if (ownVoice.follow(target.backend().people().voice())) {
      tracker.close();
    }
    if (!tracker.runs(link)) {
      arrivals.clear();
      numbers.clear();
      summary = null;
    }
    // A fusion that was swapped in has caught up on steps that the tracker has had.
    double known = steps.isEmpty() ? Double.NEGATIVE_INFINITY : steps.get(steps.size() - 1).end();
    List<FusedStep> all = output.steps();
    WeightedFrames fresh = output.window().from(window.frames().end());
    Supplier<Claims> shared = Suppliers.memoize(() -> sharing.next(fresh));
    claims = shared;
    window = output.window();
    hasTurned |= HeadTurns.turn(window.frames().yaws()) >= TurnMemory.LEAST_TURN_DEGREES;
    boolean sidesOnly = chain.wires().learned() == Wires.Learned.SIDES && !hasTurned;
    steps =
        all.stream()
            .filter(step -> step.end() > known || step.equals(all.get(all.size() - 1)))
            .map(step -> revised(step, target, sidesOnly))
            .map(
                step ->
                    step.with(
                        new StepSound(
                            () -> shared.get().between(step.start(), step.end()),
                            step.yaw(),
                            showsSources.getAsBoolean(),
                            ownVoice,
                            target)))
            .toList();
    tracks =
        steps.stream()
            .map(
                step ->
                    withTalkers(step, tracker.call(link, own -> Checks.checked(own.next(step)))))
            .toList();
  }

  private Tracks withTalkers(FusedStep step, Tracks found) {
    arrivals.keySet().retainAll(found.sources().keySet());
    Map<Integer, Talker> talkers = new HashMap<>(found.talkers());
    for (int id : found.sources().keySet()) {
      double since = arrivals.computeIfAbsent(id, key -> Math.max(0, step.start()));
      talkers.putIfAbsent(id, new Talker(true, since, Optional.empty()));
    }
    return found.withTalkers(talkers);
  }

  /** Applies what the fusion does not know: silence, what the rig can tell, and the prior. */
  private FusedStep revised(FusedStep step, Target target, boolean sidesOnly) {
    Belief heard = window.frames().isSilent() ? Belief.absent(step.belief().grid()) : step.belief();
    UnaryOperator<double[]> rig = sidesOnly ? TargetState::folded : chances -> chances;
    Prior prior = priorAt(target, step.end());
    return step.with(
        prior.applyTo(new Belief(rig.apply(heard.probabilities()), heard.presence())),
        step.occupancy().map(rig).map(prior::applyToEach));
  }

  /** Makes each direction as likely as its front-back mirror image. */
  private static double[] folded(double[] chances) {
    AzimuthGrid grid = new AzimuthGrid(chances.length);
    return IntStream.range(0, chances.length)
        .mapToDouble(i -> (chances[i] + chances[grid.mirror(i)]) / 2)
        .toArray();
  }

  /** A source draws its number when it first counts, so that users see no gaps. */
  private Map<Integer, Integer> numbered(Tracks counted) {
    return Maps.toMap(
        counted.sources().keySet(),
        id -> numbers.computeIfAbsent(id, key -> nextNumber.getAsInt()));
  }

  private Answers answers(Target target, Tracks found, double time, double mostConfidence) {
    double yaw = steps.isEmpty() ? 0 : steps.get(steps.size() - 1).yaw();
    Answer.Reading reading =
        new Answer.Reading(target.name(), time, yaw, mostConfidence, stages.fuser(target)::rank);
    Map<Integer, Answer> sources = new LinkedHashMap<>();
    if (found.isPresent()) {
      found
          .sources()
          .forEach((id, belief) -> sources.put(numbers.get(id), reading.of(belief, true)));
    }
    sources.values().removeIf(source -> source.azimuth().isEmpty());
    Map<Integer, Talker> talkers = new HashMap<>();
    found.talkers().forEach((id, talker) -> talkers.put(numbers.get(id), talker));
    talkers.keySet().retainAll(sources.keySet());
    return new Answers(reading.of(found.belief(), found.isPresent()), sources, talkers);
  }

  /**
   * Lets the weightings and the fusion start afresh. The tracker goes on, and so do its sources.
   */
  void interrupt() {
    stages.close();
    forgetting.close();
    stages = new WeighingAndFusion();
    forgetting = new Forgetting();
    window = WeightedFrames.NONE;
  }

  @Override
  public void close() {
    interrupt();
    tracker.close();
    Optional.ofNullable(voice).ifPresent(CheckedVoice::close);
  }
}
