package org.harken;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.harken.api.Azimuth;
import org.harken.api.Ears;
import org.harken.api.HarkenException;
import org.harken.api.Layout;
import org.harken.engine.chain.Chain;
import org.harken.engine.extract.Extractor;
import org.harken.engine.extract.Separator;
import org.harken.engine.extract.Shares;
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
  private final Layout layout;
  private final int rate;
  private final List<Extractor> extractors = new ArrayList<>();
  private final List<Separator> separators = new ArrayList<>();
  private Consumer<Observation> observer = observation -> {};
  private @Nullable List<Source> sources;
  private double lastYaw;

  Locator(Engine.Chains chains, int rate, Consumer<String> warnings) {
    this.rate = rate;
    layout = chains.hold(Chain::layout);
    engine = Engine.recording(chains, rate, warnings, this::take);
  }

  /** Adds a receiver of each window's features and weights. The windows cover each frame once. */
  public void observe(Consumer<Observation> newObserver) {
    observer = observer.andThen(newObserver);
  }

  /**
   * Adds a receiver of the first target's own sound, as the weights pick it out of both ears. It
   * gets the recording's whole length at its own rate, block by block and a window late.
   *
   * @throws IllegalStateException if audio has been pushed already
   */
  public void extract(Consumer<Ears> receiver) {
    requireNoAudio();
    extractors.add(new Extractor(layout, rate, receiver));
  }

  /**
   * Like {@link #extract}, but tells the first target's sources apart by their directions too.
   *
   * @param receivers is asked for each source's receiver, by its number, when it is first heard. A
   *     source may turn out not to be among {@link #sources}.
   */
  public void extractSources(IntFunction<Consumer<Ears>> receivers) {
    requireNoAudio();
    separators.add(new Separator(layout, rate, receivers));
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
    engine.push(block, yaw);
    lastYaw = yaw;
    extractors.forEach(extractor -> extractor.push(block));
    separators.forEach(separator -> separator.push(block));
  }

  /**
   * Passes over seconds in which nothing was recorded, so that later times stay right. They count
   * as silence. A long gap is passed in no time, with a warning, unless sound is being extracted.
   */
  public void skip(double seconds) {
    if (extractors.isEmpty() && separators.isEmpty()) {
      engine.skip(seconds);
      return;
    }
    for (long left = engine.samplesIn(seconds); left > 0; left -= rate) {
      push(Ears.silence((int) Math.min(left, rate)), lastYaw);
    }
  }

  /** Ends the recording, and returns the answers in the order of the targets. */
  public List<Localisation> finish() {
    List<Answers> summaries = engine.finish();
    sources = summaries.stream().flatMap(Source::all).toList();
    extractors.forEach(Extractor::finish);
    separators.forEach(Separator::finish);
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
  }

  private void requireNoAudio() {
    if (engine.seconds() > 0) {
      throw new IllegalStateException("extraction must be asked for before the first block");
    }
  }

  private void take(List<Result> results) {
    Result first = results.get(0);
    if (extractors.size() + separators.size() > 0
        && !first.window().frames().layout().hasBinsOf(layout)) {
      throw new HarkenException(
          "the bands, frames or azimuths were swapped during an extraction; extract again");
    }
    extractors.forEach(extractor -> extractor.weigh(Shares.together(first)));
    separators.forEach(separator -> separator.weigh(first));
    results.stream().map(Observation::of).forEach(observer);
  }
}
