package org.harken;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.harken.api.Azimuth;
import org.harken.api.Ears;
import org.harken.api.HarkenException;
import org.harken.assembly.Chain;
import org.harken.assembly.Switchboard;
import org.harken.assembly.extract.Extractor;
import org.harken.assembly.extract.Separator;
import org.harken.assembly.stream.Intake;
import org.harken.assembly.stream.PooledWindows;
import org.harken.assembly.stream.Relay;
import org.jspecify.annotations.Nullable;

/**
 * Takes one recording block by block, in flat memory, and gives one answer for each target at its
 * end. It is for one thread at a time.
 */
public final class Locator implements AutoCloseable {

  private final Switchboard switchboard;
  private final Intake intake;
  private final PooledWindows windows;
  private Consumer<Observation> observer = observation -> {};

  private Relay relay = Relay.ALONE;
  private final int rate;
  private final List<Extractor> extractors = new ArrayList<>();
  private final List<Separator> separators = new ArrayList<>();
  private @Nullable List<Source> sources;

  Locator(Switchboard switchboard, Intake intake, int rate) {
    this.rate = rate;
    this.switchboard = switchboard;
    this.intake = intake;
    windows = new PooledWindows(intake.audibleBands());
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
    Extractor extractor = new Extractor(switchboard.step(Chain::layout), rate, receiver);
    extractors.add(extractor);
    windows.extract(extractor::weigh);
  }

  /**
   * Like {@link #extract}, but tells the first target's sources apart by their directions too.
   *
   * @param receivers is asked for each source's receiver, by its number, when it is first heard. A
   *     source may turn out not to be among {@link #sources}.
   */
  public void extractSources(IntFunction<Consumer<Ears>> receivers) {
    requireNoAudio();
    Separator separator = new Separator(switchboard.step(Chain::layout), rate, receivers);
    separators.add(separator);
    windows.separate(separator);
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
    windows.priors().expect(intake.secondsIn(), places, spread);
  }

  /**
   * Lets the earlier stages run on other threads beside the later ones, which speeds up one long
   * recording. The answers stay the same, and receivers are still called on the thread that pushes,
   * but up to 12 s later.
   */
  public void spreadOver(Executor threads) {
    relay = Relay.on(threads);
  }

  /** Takes the next block, heard with the head straight. */
  public void push(Ears block) {
    push(block, 0);
  }

  /** Takes the next block, heard with the head turned left by {@code yaw} degrees. */
  public void push(Ears block, double yaw) {
    intake.push(block, yaw, () -> drain(relay.steps()));
    extractors.forEach(extractor -> extractor.push(block));
    separators.forEach(separator -> separator.push(block));
  }

  /** Ends the recording, and returns the answers in the order of the targets. */
  public List<Localisation> finish() {
    intake.finish();
    try {
      drain(Relay.STEPS_IN_A_BATCH);
      List<Observation> last = new ArrayList<>();
      List<Localisation> answers =
          switchboard.step(
              chain -> {
                last.addAll(hear(chain));
                last.addAll(windows.flush(chain));
                sources =
                    windows.sources(chain, intake.secondsIn()).stream()
                        .map(source -> intake.doubted(source, true))
                        .toList();
                return windows.answers(chain, intake.secondsIn()).stream()
                    .map(answer -> intake.doubted(answer, true))
                    .toList();
              });
      last.forEach(observer);
      extractors.forEach(Extractor::finish);
      separators.forEach(Separator::finish);
      return answers;
    } finally {
      close();
    }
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
    return intake.warnings();
  }

  /** Ends the recording with no answer, so that its plugins can free what they hold for it. */
  @Override
  public void close() {
    intake.close();
    windows.close();
  }

  private void requireNoAudio() {
    if (intake.secondsIn() > 0) {
      throw new IllegalStateException("extraction must be asked for before the first block");
    }
  }

  private void drain(int steps) {
    while (intake.hasSteps(steps)) {
      switchboard.step(this::hear).forEach(observer);
    }
  }

  private List<Observation> hear(Chain chain) {
    if (extractors.size() + separators.size() > 0 && !intake.fits(chain)) {
      throw new HarkenException(
          "the bands, frames or azimuths were swapped during an extraction; extract again");
    }
    intake.follow(chain, windows);
    List<Observation> seen = new ArrayList<>();
    relay.round(intake, chain, frames -> seen.addAll(windows.add(chain, frames)));
    return seen;
  }
}
