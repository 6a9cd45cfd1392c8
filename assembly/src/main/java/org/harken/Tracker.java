package org.harken;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.harken.api.Azimuth;
import org.harken.api.Ears;
import org.harken.assembly.Chain;
import org.harken.assembly.Switchboard;
import org.harken.assembly.stream.Intake;
import org.harken.assembly.stream.SlidingWindow;

/**
 * Follows the targets in a live stream, with an answer for each every 100 ms from the past alone.
 * It is for one thread at a time.
 */
public final class Tracker implements AutoCloseable {
  private final Switchboard switchboard;
  private final Intake intake;
  private final SlidingWindow window;
  private Consumer<Observation> observer = observation -> {};
  private Consumer<Step> stepObserver = step -> {};

  Tracker(Switchboard switchboard, Intake intake) {
    this.switchboard = switchboard;
    this.intake = intake;
    window = new SlidingWindow(intake.audibleBands());
  }

  /** Adds a receiver of each step's features and weights. The windows overlap. */
  public void observe(Consumer<Observation> newObserver) {
    observer = observer.andThen(newObserver);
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
    window.priors().expect(intake.secondsIn(), places, spread);
  }

  /**
   * Returns the seconds that each step judges, and so how long a target that has stopped stays
   * present. It is empty if the fusion goes by its own memory.
   */
  public OptionalDouble window() {
    return switchboard.step(window::seconds);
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
    List<Localisation> answers = new ArrayList<>();
    intake.push(block, yaw, () -> drain(answers));
    return answers;
  }

  /** Ends the stream, and returns the answers of a whole step that resampling still held back. */
  public List<Localisation> finish() {
    intake.finish();
    List<Localisation> answers = new ArrayList<>();
    try {
      drain(answers);
    } finally {
      close();
    }
    return answers;
  }

  /**
   * Returns the codes of the faults found so far, such as {@code dead-ear}. Each was also a
   * warning.
   */
  public List<String> warnings() {
    return intake.warnings();
  }

  /** Ends the stream with no more answers, so that its plugins can free what they hold for it. */
  @Override
  public void close() {
    intake.close();
    window.close();
  }

  private void drain(List<Localisation> answers) {
    while (intake.hasSteps(1)) {
      List<SlidingWindow.Seen> seen = switchboard.step(this::step);
      Step step =
          new Step(
              seen.stream()
                  .map(each -> intake.doubted(each.observation().answer(), false))
                  .toList(),
              seen.stream()
                  .flatMap(each -> each.sources().stream())
                  .map(source -> intake.doubted(source, false))
                  .toList());
      answers.addAll(step.answers());
      seen.forEach(each -> observer.accept(each.observation()));
      if (!seen.isEmpty()) {
        stepObserver.accept(step);
      }
    }
  }

  private List<SlidingWindow.Seen> step(Chain chain) {
    intake.follow(chain, window);
    return window.step(chain, intake.hear(chain, 1), intake.secondsHeard());
  }
}
