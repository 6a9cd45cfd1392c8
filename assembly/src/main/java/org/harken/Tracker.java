package org.harken;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.harken.api.Azimuth;
import org.harken.api.Ears;
import org.harken.engine.stream.Answers;
import org.harken.engine.stream.Engine;
import org.harken.engine.stream.Result;

/**
 * Follows the targets in a live stream, with an answer for each every 100 ms from the past alone.
 * It is for one thread at a time.
 */
public final class Tracker implements AutoCloseable {
  private final Engine engine;
  private final List<Consumer<Observation>> observers = new CopyOnWriteArrayList<>();
  private Consumer<Step> stepObserver = step -> {};
  private List<Localisation> answers = new ArrayList<>();

  Tracker(Engine.Chains chains, int rate, Consumer<String> warnings) {
    engine = Engine.live(chains, rate, warnings, this::take);
  }

  /** Adds a receiver of each step's features and weights. The windows overlap. */
  public void observe(Consumer<Observation> newObserver) {
    observers.add(newObserver);
  }

  /** Adds a receiver of each step, which has every source of each target. */
  public void observeSteps(Consumer<Step> newObserver) {
    stepObserver = stepObserver.andThen(newObserver);
  }

  /**
   * Says where the targets are likely from the next block on, as a camera might. A fusion that
   * judges whole windows takes the one at their end. It replaces the setting {@code expect}, which
   * an empty list brings back.
   *
   * @param places relative to the head
   * @param spread the standard deviation round each, in degrees
   */
  public void expect(List<Azimuth> places, double spread) {
    engine.expect(places, spread);
  }

  /**
   * Returns the seconds that each step judges. It is empty if the fusion goes by its own memory.
   */
  public OptionalDouble window() {
    return engine.window();
  }

  /** Returns for how many seconds a source stays present after its last sound. */
  public double holdSeconds() {
    return engine.holdSeconds();
  }

  /** Takes the next block, heard with the head straight, and returns the answers it completes. */
  public List<Localisation> push(Ears block) {
    return push(block, 0);
  }

  /**
   * Takes the next block, heard with the head turned left by {@code yaw} degrees.
   *
   * @return the answers of the steps that it completes, by time and then in the order of the
   *     targets
   */
  public List<Localisation> push(Ears block, double yaw) {
    answers = new ArrayList<>();
    engine.push(block, yaw);
    return answers;
  }

  /**
   * Passes over seconds in which nothing was recorded, as after lost packets, so that later times
   * stay right. They count as silence. Of a long gap only the first half minute and the last second
   * have answers, and a warning says so.
   */
  public List<Localisation> skip(double seconds) {
    answers = new ArrayList<>();
    engine.skip(seconds);
    return answers;
  }

  /** Ends the stream, and returns the answers of a whole step that resampling still held back. */
  public List<Localisation> finish() {
    answers = new ArrayList<>();
    engine.finish();
    return answers;
  }

  /**
   * Returns the codes of the faults found so far, such as {@code dead-ear}. Each was also a
   * warning.
   */
  public List<String> warnings() {
    return engine.faults();
  }

  /** Ends the stream with no more answers, so that its plugins can free what they hold for it. */
  @Override
  public void close() {
    engine.close();
  }

  private void take(List<Result> results) {
    List<Answers> all = results.stream().map(Result::answers).toList();
    Step step =
        new Step(
            all.stream().map(each -> Localisation.of(each.main())).toList(),
            all.stream()
                .flatMap(each -> Source.all(each).sorted(Comparator.comparingInt(Source::number)))
                .toList());
    answers.addAll(step.answers());
    if (!observers.isEmpty()) {
      results.stream()
          .map(Observation::of)
          .forEach(seen -> observers.forEach(observer -> observer.accept(seen)));
    }
    stepObserver.accept(step);
  }
}
