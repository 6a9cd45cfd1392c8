package org.harken.lab.evaluate;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.harken.api.Azimuth;
import org.harken.engine.stream.Answers;

/** Scores systems as {@code track} runs them: an answer every step, from the past alone. */
final class Tracking {
  /** The steps this soon after a change of place are not scored. */
  private static final double SETTLING_SECONDS = 1.5;

  /** An answer further from a walker than this is no lag, but a mistake. */
  private static final double TRAIL_DEGREES = 45;

  private static final double PROMPT_SECONDS = 0.7;
  private static final double ATTENDED_DEGREES = 15;

  private Tracking() {}

  /** Returns the steps by which a system should have found each place of a wandering target. */
  static List<Outcome> settledSteps(Recording recording, List<SystemUnderTest.Entry> entries) {
    return steps(recording, entries).stream()
        .flatMap(List::stream)
        .filter(
            step ->
                step.time()
                        - Script.STAY_SECONDS
                            * Math.floor(justBefore(step.time()) / Script.STAY_SECONDS)
                    >= SETTLING_SECONDS)
        .toList();
  }

  /**
   * Returns each system's last step, with the seconds from the target's end until it let go for
   * good. One that did not hold the target in its last second has nothing to let go, and no value.
   */
  static List<Outcome> release(Recording recording, List<SystemUnderTest.Entry> entries) {
    return steps(recording, entries).stream().map(Tracking::release).toList();
  }

  static Outcome release(List<Outcome> steps) {
    int released = steps.size() - 1;
    while (released > 0
        && steps.get(released).azimuth().isEmpty()
        && steps.get(released - 1).azimuth().isEmpty()) {
      released--;
    }
    Outcome last = steps.get(steps.size() - 1);
    double delay = steps.get(released).time() - Script.STAY_SECONDS;
    return delay < -1 ? last : last.with(Math.max(0, delay));
  }

  /**
   * Returns the steps in which a walker speaks, each with its lag in seconds if it is on the trail.
   */
  static List<Outcome> walk(Recording recording, List<SystemUnderTest.Entry> entries) {
    Voice voice = recording.voices().get(0);
    List<Outcome> outcomes = new ArrayList<>();
    for (Outcome step : Iterables.concat(steps(recording, entries))) {
      if (voice.speaks(step.time(), recording.rate())) {
        double speed = speed(voice, step.time(), 1);
        boolean keptCourse =
            Math.abs(speed - speed(voice, step.time(), 0.01)) < 0.01 * Math.abs(speed);
        double behind =
            new Azimuth(
                    voice.at(step.time()).degrees()
                        - step.azimuth().map(Azimuth::degrees).orElse(0.0))
                .degrees();
        boolean onTrail = step.isWithin(TRAIL_DEGREES) && keptCourse;
        outcomes.add(onTrail ? step.with(behind / speed) : step);
      }
    }
    return outcomes;
  }

  /** Returns the first step that is at the second talker soon after they come in, or else none. */
  static List<Outcome> attention(Recording recording, SystemUnderTest.Entry entry) {
    Optional<Azimuth> truth = Optional.of(recording.voices().get(1).at(0));
    return List.of(
        SharedEngines.track(recording, List.of(entry), false).get(0).stream()
            .map(step -> Outcome.of(recording.label(), truth, step.main()))
            .filter(
                step ->
                    step.time() > Talkers.INTERRUPTED_AT
                        && justBefore(step.time()) < Talkers.INTERRUPTED_AT + PROMPT_SECONDS
                        && step.isWithin(ATTENDED_DEGREES))
            .findFirst()
            .orElseGet(() -> Outcome.unanswered(recording, entry.name(), truth)));
  }

  /** Returns the mean degrees a second over the last so many seconds. */
  private static double speed(Voice voice, double time, double seconds) {
    return new Azimuth(voice.at(time).degrees() - voice.at(time - seconds).degrees()).degrees()
        / seconds;
  }

  private static List<List<Outcome>> steps(
      Recording recording, List<SystemUnderTest.Entry> entries) {
    return SharedEngines.track(
            recording, entries.stream().filter(entry -> !entry.oracle()).toList(), false)
        .stream()
        .map(
            steps ->
                steps.stream()
                    .map(Answers::main)
                    .map(
                        answer ->
                            Outcome.of(
                                recording.label(),
                                recording.truthAt(justBefore(answer.time())),
                                answer))
                    .toList())
        .toList();
  }

  /** A step that ends just as the target moves has heard only the old place. */
  private static double justBefore(double time) {
    return time - 1e-6;
  }
}
