package org.harken;

import java.util.List;
import java.util.function.Consumer;
import org.harken.api.Ears;
import org.harken.assembly.Switchboard;
import org.harken.assembly.stream.Intake;
import org.harken.assembly.stream.PooledWindows;

/**
 * Takes one recording block by block, in flat memory, and gives one answer for each target at its
 * end. It is for one thread at a time.
 */
public final class Locator {
  /** The localiser's weights are fetched from memory once for so many steps. */
  private static final int STEPS_AT_ONCE = 10;

  private final Switchboard switchboard;
  private final Intake intake;
  private final PooledWindows windows;
  private Consumer<Observation> observer = observation -> {};

  Locator(Switchboard switchboard, Intake intake) {
    this.switchboard = switchboard;
    this.intake = intake;
    windows = new PooledWindows(intake.audibleBands());
  }

  /** Adds a receiver of each window's features and weights. The windows cover each frame once. */
  public void observe(Consumer<Observation> newObserver) {
    observer = observer.andThen(newObserver);
  }

  /** Takes the next block, heard with the head straight. */
  public void push(Ears block) {
    push(block, 0);
  }

  /** Takes the next block, heard with the head turned left by {@code yaw} degrees. */
  public void push(Ears block, double yaw) {
    intake.push(block, yaw, this::drain);
  }

  /** Ends the recording, and returns the answers in the order of the targets. */
  public List<Localisation> finish() {
    intake.finish();
    drain();
    hear();
    switchboard.step(windows::flush).forEach(observer);
    return switchboard.step(chain -> windows.answers(chain, intake.secondsIn()));
  }

  private void drain() {
    while (intake.hasSteps(STEPS_AT_ONCE)) {
      hear();
    }
  }

  private void hear() {
    switchboard
        .step(chain -> windows.add(chain, intake.hear(chain, STEPS_AT_ONCE)))
        .forEach(observer);
  }
}
