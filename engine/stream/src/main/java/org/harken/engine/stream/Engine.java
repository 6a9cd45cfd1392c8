package org.harken.engine.stream;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjDoubleConsumer;
import org.harken.api.Azimuth;
import org.harken.api.Ears;
import org.harken.api.HarkenException;
import org.harken.api.Layout;
import org.harken.engine.chain.Chain;
import org.harken.engine.chain.Prior;
import org.harken.engine.chain.Target;

/**
 * Hears one stream: audio in, and a {@link Result} for each target out. A live stream gives results
 * after each step. A recording gives them after each window, and the windows do not overlap: one
 * that is shorter than one and a half is taken whole, and none is under half long.
 *
 * <p>It is for one thread at a time. No receiver is called while the chain is held.
 */
public final class Engine implements AutoCloseable {
  /** How many steps a second has. */
  public static final int STEPS_PER_SECOND = 10;

  /** Gives the chain in use, which may be swapped between two calls. */
  public interface Chains {
    /** Holds the chain for some work. */
    <T> T hold(Function<Chain, T> work);

    /** Returns a chain that is never swapped. */
    static Chains only(Chain chain) {
      return new Chains() {
        @Override
        public <T> T hold(Function<Chain, T> work) {
          return work.apply(chain);
        }
      };
    }
  }

  private static final int YAWS_PER_SECOND = 100;

  /** With two windows, this is longer than any frame waits or any fusion holds a source. */
  private static final int SETTLING_SECONDS = 26;

  private static final double LONGEST_GAP_SECONDS = 1e8;

  private final Chains chains;
  private final int rate;
  private final boolean live;
  private final Intake intake;
  private final Consumer<String> warnings;
  private final Consumer<List<Result>> receiver;
  private final Map<String, TargetState> states = new HashMap<>();
  private final Timeline<Optional<Prior>> priors = new Timeline<>(Optional.empty());
  private Relay relay = Relay.ALONE;

  /** The latest window of a live stream, or the frames of a recording that are yet to be judged. */
  private Frames frames = Frames.NONE;

  private int sources;
  private boolean showsSources;
  private double givenAheadUntil;

  private Engine(
      Chains chains,
      boolean live,
      int rate,
      Consumer<String> warnings,
      Consumer<List<Result>> receiver) {
    this.chains = chains;
    this.live = live;
    this.rate = rate;
    this.receiver = receiver;
    this.warnings = warnings;
    intake = new Intake(chains.hold(chain -> chain), rate, warnings);
  }

  /** Opens a live stream. The receiver gets the results in the order of the targets. */
  public static Engine live(
      Chains chains, int rate, Consumer<String> warnings, Consumer<List<Result>> receiver) {
    return new Engine(chains, true, rate, warnings, receiver);
  }

  /** Opens a recording, which is summed up at its end. */
  public static Engine recording(
      Chains chains, int rate, Consumer<String> warnings, Consumer<List<Result>> receiver) {
    return new Engine(chains, false, rate, warnings, receiver);
  }

  /** Hears a whole recording of a still head, and returns what {@link #finish} does. */
  public static List<Answers> hear(
      Chain chain, Ears sound, int rate, Consumer<List<Result>> receiver) {
    try (Engine engine = recording(Chains.only(chain), rate, warning -> {}, receiver)) {
      engine.push(sound, 0);
      return engine.finish();
    }
  }

  /** Expects the targets near some directions from now on, or with none as the chain does. */
  public void expect(List<Azimuth> places, double spread) {
    priors.set(
        seconds(), places.isEmpty() ? Optional.empty() : Optional.of(Prior.near(places, spread)));
  }

  /** Expects the targets anywhere from now on, whatever the chain does. */
  public void expectAnywhere() {
    priors.set(seconds(), Optional.of(Prior.ANYWHERE));
  }

  /** Tells the trackers that their sources are wanted, and not just the one answer. */
  public void showSources() {
    showsSources = true;
  }

  /**
   * Returns the first target's frames of a live stream since the last call. They go up to the
   * latest sample, and do not wait for the end of their step.
   */
  public WeightedFrames ahead() {
    WeightedFrames fresh = chains.hold(this::hearAhead);
    int count = fresh.frames().count();
    givenAheadUntil = count == 0 ? givenAheadUntil : fresh.frames().timeOf(count - 1);
    return fresh;
  }

  private WeightedFrames hearAhead(Chain chain) {
    follow(chain);
    frames = frames.followedBy(intake.localised(chain, intake.featuresAhead(chain)));
    int from = frames.count();
    while (from > 0 && frames.timeOf(from - 1) > givenAheadUntil) {
      from--;
    }
    Target first = chain.targets().get(0);
    return from == frames.count()
        ? WeightedFrames.NONE
        : stateOf(first).ahead(first, frames, frames.first() + from);
  }

  /** Lets a recording's earlier stages run on other threads, beside the later ones. */
  public void spreadOver(Executor threads) {
    relay = Relay.on(threads);
  }

  /** Returns where the first target is expected now. */
  public Prior prior() {
    Target first = chains.hold(chain -> chain.targets().get(0));
    return stateOf(first).priorAt(first, seconds());
  }

  /** Refuses a block that {@link #push} would, for one who must keep it first. */
  public void requireAcceptable(Ears block, double yaw) {
    intake.requireAcceptable(block, yaw);
  }

  /** Takes the next block, heard with the head turned left by {@code yaw} degrees. */
  public void push(Ears block, double yaw) {
    intake.push(block, yaw, () -> drain(live ? 1 : relay.steps()));
  }

  /** Takes a block whose yaw is a function of the seconds into it, and is read every 10 ms. */
  public void push(Ears block, DoubleUnaryOperator yaw) {
    int step = rate / YAWS_PER_SECOND;
    IntToDoubleFunction at = sample -> yaw.applyAsDouble((sample + step / 2.0) / rate);
    for (int from = 0, to = step; from < block.length(); to += step) {
      if (to >= block.length() || at.applyAsDouble(to) != at.applyAsDouble(from)) {
        push(block.slice(from, Math.min(to, block.length())), at.applyAsDouble(from));
        from = to;
      }
    }
  }

  /**
   * Passes over seconds in which nothing was recorded. They are heard as silence until all that
   * went before has been judged and forgotten. The rest takes no time, and has no results.
   */
  public void skip(double seconds) {
    long samples = samplesIn(seconds);
    double window = chains.hold(chain -> chain.window().orElse(Chain.USUAL_WINDOW));
    long settling = Math.round(2 * window + SETTLING_SECONDS) * rate;
    long unheard = Math.max(0, (samples - settling) / rate - 1);
    if (unheard > 0) {
      silence(settling, this::push);
      drain(live ? 1 : Relay.STEPS_IN_A_BATCH);
      warnings.accept(
          "nothing was recorded for %s s; there are no answers from %s s to %s s"
              .formatted(
                  Math.round(seconds), Math.round(seconds()), Math.round(seconds()) + unheard));
      intake.jump(unheard);
      interrupt();
      samples -= settling + unheard * rate;
    }
    silence(samples, this::push);
  }

  /** Hands a gap to one who can't skip it, as blocks of silence with the last yaw. */
  public void fill(double seconds, ObjDoubleConsumer<Ears> receiver) {
    silence(samplesIn(seconds), receiver);
  }

  private long samplesIn(double seconds) {
    if (!(seconds >= 0 && seconds <= LONGEST_GAP_SECONDS)) {
      throw new HarkenException("a gap of " + seconds + " s can't be skipped");
    }
    return Math.round(seconds * rate);
  }

  private void silence(long samples, ObjDoubleConsumer<Ears> receiver) {
    for (long left = samples; left > 0; left -= rate) {
      receiver.accept(Ears.silence((int) Math.min(left, rate)), intake.lastYaw());
    }
  }

  /** Ends the stream, and returns the summary of a recording for each target. */
  public List<Answers> finish() {
    intake.finish();
    try {
      drain(live ? 1 : Relay.STEPS_IN_A_BATCH);
      if (live) {
        return List.of();
      }
      List<List<Result>> last = new ArrayList<>();
      List<Answers> summaries =
          chains.hold(
              chain -> {
                last.addAll(advance(chain));
                if (frames.count() > 0) {
                  last.add(nextWindow(chain, frames.count()));
                }
                double most = intake.mostConfidenceOverall();
                return each(
                    chain, (target, state) -> state.summary(chain, target, seconds(), most));
              });
      last.forEach(receiver);
      return summaries;
    } finally {
      close();
    }
  }

  /** Returns the seconds of audio that have come in. */
  public double seconds() {
    return intake.secondsIn();
  }

  /** Returns the codes of the faults that have been warned of. */
  public List<String> faults() {
    return intake.faults();
  }

  /** Returns the seconds that a live step judges, unless the fusion goes by its own memory. */
  public OptionalDouble window() {
    return chains.hold(
        chain ->
            chain.window().isEmpty() && memory(chain).isEmpty()
                ? OptionalDouble.of(Chain.USUAL_WINDOW)
                : chain.window());
  }

  /** Returns for how many seconds a source of a live stream stays present after its last sound. */
  public double holdSeconds() {
    double window = window().orElse(Double.POSITIVE_INFINITY);
    OptionalDouble own = chains.hold(this::memory);
    return own.isEmpty() ? window : Math.min(own.getAsDouble(), Forgetting.leastHeard(window));
  }

  private OptionalDouble memory(Chain chain) {
    return each(chain, (target, state) -> state.holdSeconds(target)).get(0);
  }

  @Override
  public void close() {
    intake.close();
    states.values().forEach(TargetState::close);
  }

  private void drain(int steps) {
    while (intake.hasSteps(steps)) {
      chains.hold(this::advance).forEach(receiver);
    }
  }

  private List<List<Result>> advance(Chain chain) {
    follow(chain);
    List<List<Result>> results = new ArrayList<>();
    if (live) {
      frames = frames.followedBy(intake.localised(chain, intake.features(chain, 1)));
      frames = frames.from(frames.end() - chain.windowFrames());
      if (frames.count() > 0) {
        results.add(nextStep(chain));
      }
    } else {
      relay.round(
          intake,
          chain,
          more -> {
            frames = frames.followedBy(more);
            while (frames.count() > 1.5 * chain.windowFrames()) {
              results.add(nextWindow(chain, chain.windowFrames()));
            }
          });
    }
    return results;
  }

  private void follow(Chain chain) {
    if (intake.follow(chain, frames)) {
      interrupt();
    }
  }

  private void interrupt() {
    frames = Frames.NONE;
    states.values().forEach(TargetState::interrupt);
  }

  private List<Result> nextStep(Chain chain) {
    double most = intake.mostConfidenceAt(seconds());
    return each(
        chain,
        (target, state) -> state.nextStep(chain, target, frames, intake.secondsHeard(), most));
  }

  private List<Result> nextWindow(Chain chain, int count) {
    Frames window = frames.between(frames.first(), frames.first() + count);
    frames = frames.from(window.end());
    boolean isLast = frames.count() == 0;
    Layout layout = window.layout();
    double time =
        ((window.end() - 1.0) * layout.hop() + layout.frameLength()) / layout.sampleRate();
    double most = isLast ? intake.mostConfidenceOverall() : intake.mostConfidenceAt(time);
    return each(
        chain, (target, state) -> state.nextWindow(chain, target, window, isLast, time, most));
  }

  /** A target that is no longer wanted keeps its sources, for it may be wanted again. */
  private <T> List<T> each(Chain chain, BiFunction<Target, TargetState, T> work) {
    List<String> wanted = chain.targets().stream().map(Target::name).toList();
    Maps.filterKeys(states, name -> !wanted.contains(name))
        .values()
        .forEach(TargetState::interrupt);
    return chain.targets().stream().map(target -> work.apply(target, stateOf(target))).toList();
  }

  private TargetState stateOf(Target target) {
    return states.computeIfAbsent(
        target.name(), name -> new TargetState(priors, () -> ++sources, () -> showsSources));
  }
}
