package org.harken;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.harken.api.Azimuth;
import org.harken.api.Ears;
import org.harken.engine.extract.EachSource;
import org.harken.engine.extract.LiveExtraction;
import org.harken.engine.extract.NamedSource;
import org.harken.engine.stream.Answers;
import org.harken.engine.stream.Engine;
import org.harken.engine.stream.Result;

/**
 * Follows the targets in a live stream, with an answer for each every 100 ms from the past alone.
 * It is for one thread at a time.
 */
public final class Tracker implements AutoCloseable {
  private final Engine engine;
  private final LiveExtraction extraction;

  private final List<Consumer<Observation>> observers = new CopyOnWriteArrayList<>();
  private Consumer<Step> stepObserver = step -> {};
  private List<Localisation> answers = new ArrayList<>();

  Tracker(Engine.Chains chains, int rate, Consumer<String> warnings) {
    extraction = new LiveExtraction(chains, rate, warnings, this::take);
    engine = extraction.engine();
  }

  /** Adds a receiver of each step's features and weights. The windows overlap. */
  public void observe(Consumer<Observation> newObserver) {
    observers.add(newObserver);
  }

  /** Adds a receiver of each step, which has every source of each target. */
  public void observeSteps(Consumer<Step> newObserver) {
    engine.showSources();
    stepObserver = stepObserver.andThen(newObserver);
  }

  /**
   * Adds a receiver of each step's answers, in the order of the targets. Unlike {@link
   * #observeSteps} it spends no time on telling the sources' voices apart.
   */
  public void observeAnswers(Consumer<List<Localisation>> newObserver) {
    stepObserver = stepObserver.andThen(step -> newObserver.accept(step.answers()));
  }

  /**
   * Adds a receiver of the sound of the source that the first target's answer follows. Each {@link
   * #push} gives it as many samples as went in, late by {@link #extractionDelay}, and {@link
   * #finish} gives it the rest.
   *
   * @throws IllegalStateException if audio has been pushed already
   */
  public void extract(Consumer<Ears> receiver) {
    extraction.add(new NamedSource(), key -> receiver);
  }

  /**
   * Like {@link #extract}, but for each of the first target's sources.
   *
   * @param receivers is asked for each source's receiver, by its number, when it is first heard.
   *     That first gets silence for the time before, so that all line up.
   */
  public void extractSources(IntFunction<Consumer<Ears>> receivers) {
    extraction.add(new EachSource(), receivers::apply);
    engine.showSources();
  }

  /** Returns by how many samples extracted sound trails its input. */
  public int extractionDelay() {
    return extraction.delay();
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
    extraction.push(block, yaw);

    return answers;
  }

  /**
   * Passes over seconds in which nothing was recorded, as after lost packets, so that later times
   * stay right. They count as silence. Of a long gap only the first half minute and the last second
   * have answers, and a warning says so, unless sound is being extracted.
   */
  public List<Localisation> skip(double seconds) {
    answers = new ArrayList<>();
    extraction.skip(seconds);
    return answers;
  }

  /** Ends the stream, and returns the answers of a whole step that resampling still held back. */
  public List<Localisation> finish() {
    answers = new ArrayList<>();

    extraction.finish();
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

    extraction.close();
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
