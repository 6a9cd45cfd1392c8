package org.harken;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.harken.api.Azimuth;
import org.harken.api.Ears;
import org.harken.engine.diarisation.SpeakerSteering;
import org.harken.engine.extract.EachSource;
import org.harken.engine.extract.NamedSource;
import org.harken.engine.extract.RecordingExtraction;
import org.harken.engine.extract.Steering;
import org.harken.engine.stream.Answers;
import org.harken.engine.stream.Engine;
import org.harken.engine.stream.Result;
import org.jspecify.annotations.Nullable;

/**
 * Takes one recording block by block, in flat memory, and gives one answer for each target at its
 * end. It is for one thread at a time.
 */
public final class Locator implements AutoCloseable {

  private final Engine engine;
  private final Engine.Chains chains;
  private final int rate;
  private final List<RecordingExtraction<?>> extractions = new ArrayList<>();
  private Consumer<Observation> observer = observation -> {};
  private @Nullable List<Source> sources;

  Locator(Engine.Chains chains, int rate, Consumer<String> warnings) {
    this.rate = rate;
    this.chains = chains;
    engine = Engine.recording(chains, rate, warnings, this::take);
  }

  /** Adds a receiver of each window's features and weights. The windows cover each frame once. */
  public void observe(Consumer<Observation> newObserver) {
    observer = observer.andThen(newObserver);
  }

  /**
   * Adds a receiver of the sound of the source that the first target's answer names. It gets the
   * recording's whole length at its own rate, block by block and two windows late.
   *
   * @throws IllegalStateException if audio has been pushed already
   */
  public void extract(Consumer<Ears> receiver) {
    extract(new NamedSource(), key -> receiver);
  }

  /**
   * Like {@link #extract}, but for each of the first target's sources.
   *
   * @param receivers is asked for each source's receiver, by its number, when it is first heard. A
   *     source may turn out not to be among {@link #sources}.
   */
  public void extractSources(IntFunction<Consumer<Ears>> receivers) {
    identifySources();
    extract(new EachSource(), receivers::apply);
  }

  /**
   * Like {@link #extract}, but for each speaker of some turns that a {@link Diariser} found in this
   * same recording.
   *
   * @param receivers is asked for each speaker's receiver, by name
   */
  public void extractSpeakers(List<Turn> turns, Function<String, Consumer<Ears>> receivers) {
    extract(new SpeakerSteering(turns.stream().map(Turn::found).toList()), receivers);
  }

  private <K> void extract(Steering<K> steering, Function<K, Consumer<Ears>> receivers) {
    if (engine.seconds() > 0) {
      throw new IllegalStateException("extraction must be asked for before the first block");
    }
    extractions.add(new RecordingExtraction<>(chains, rate, steering, receivers));
  }

  /**
   * Lets voices tell the {@link #sources} apart and name them, from the next block on. Otherwise
   * they go by their places alone, which is quicker.
   */
  public void identifySources() {
    engine.showSources();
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
   * Lets the earlier stages run on other threads beside the later ones, which speeds up one long
   * recording. The answers stay the same, and receivers are still called on the thread that pushes,
   * but up to 12 s later.
   */
  public void spreadOver(Executor threads) {
    engine.spreadOver(threads);
  }

  /** Takes the next block, heard with the head straight. */
  public void push(Ears block) {
    push(block, 0);
  }

  /** Takes the next block, heard with the head turned left by {@code yaw} degrees. */
  public void push(Ears block, double yaw) {
    if (!extractions.isEmpty()) {
      engine.requireAcceptable(block, yaw);
      extractions.forEach(extraction -> extraction.push(block));
    }
    engine.push(block, yaw);
  }

  /**
   * Passes over seconds in which nothing was recorded, so that later times stay right. They count
   * as silence. A long gap is passed in no time, with a warning, unless sound is being extracted.
   */
  public void skip(double seconds) {
    if (extractions.isEmpty()) {
      engine.skip(seconds);
    } else {
      engine.fill(seconds, this::push);
    }
  }

  /** Ends the recording, and returns the answers in the order of the targets. */
  public List<Localisation> finish() {
    List<Answers> summaries = engine.finish();
    sources = summaries.stream().flatMap(Source::all).toList();
    extractions.forEach(RecordingExtraction::finish);
    return summaries.stream().map(each -> Localisation.of(each.main())).toList();
  }

  /**
   * Returns every source that was heard, by target and then in the order of their first sound.
   *
   * @throws IllegalStateException before {@link #finish}
   */
  public List<Source> sources() {
    if (sources == null) {
      throw new IllegalStateException("the sources are known only after finish()");
    }
    return sources;
  }

  /**
   * Returns the codes of the faults found so far, such as {@code dead-ear}. Each was also a
   * warning.
   */
  public List<String> warnings() {
    return engine.faults();
  }

  /** Ends the recording with no answer, so that its plugins can free what they hold for it. */
  @Override
  public void close() {
    engine.close();
    extractions.forEach(RecordingExtraction::close);
  }

  private void take(List<Result> results) {
    extractions.forEach(extraction -> extraction.take(results.get(0)));
    results.stream().map(Observation::of).forEach(observer);
  }
}
