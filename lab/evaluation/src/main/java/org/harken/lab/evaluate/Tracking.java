package org.harken.lab.evaluate;

import java.util.ArrayList;
import java.util.List;
import org.harken.Observation;
import org.harken.assembly.stream.Intake;
import org.harken.assembly.stream.SlidingWindow;

/** Scores systems as {@code track} runs them: an answer every step, from the past alone. */
final class Tracking {
  /** The steps this soon after a change of place are not scored. */
  private static final double SETTLING_SECONDS = 1.5;

  private Tracking() {}

  /** Returns the steps by which a system should have found each place of a wandering target. */
  static List<Outcome> settledSteps(Recording recording, List<Contender.Entry> entries) {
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
   * good.
   */
  static List<Outcome> release(Recording recording, List<Contender.Entry> entries) {
    return steps(recording, entries).stream().map(Tracking::release).toList();
  }

  static Outcome release(List<Outcome> steps) {
    int released = steps.size() - 1;
    while (released > 0
        && steps.get(released).azimuth().isEmpty()
        && steps.get(released - 1).azimuth().isEmpty()) {
      released--;
    }
    return steps
        .get(steps.size() - 1)
        .with(Math.max(0, steps.get(released).time() - Script.STAY_SECONDS));
  }

  private static List<List<Outcome>> steps(Recording recording, List<Contender.Entry> entries) {
    SharedHearing hearing = new SharedHearing(recording.rate(), 1, warning -> {});
    List<List<Outcome>> tracks = new ArrayList<>();
    List<SlidingWindow> windows = new ArrayList<>();
    for (Contender.Entry entry : entries.stream().filter(entry -> !entry.oracle()).toList()) {
      SlidingWindow window =
          new SlidingWindow(Intake.audibleBands(entry.chain().layout(), recording.rate()));
      List<Outcome> track = new ArrayList<>();
      tracks.add(track);
      windows.add(window);
      hearing.add(
          entry.chain(),
          (frames, time) -> {
            for (Observation seen : window.step(entry.chain(), frames, time)) {
              track.add(
                  Outcome.of(
                      recording.label(),
                      entry.name(),
                      recording.truthAt(justBefore(time)),
                      seen.answer()));
            }
          });
    }
    hearing.play(recording);
    windows.forEach(SlidingWindow::close);
    return tracks;
  }

  /** A step that ends just as the target moves has heard only the old place. */
  private static double justBefore(double time) {
    return time - 1e-6;
  }
}
