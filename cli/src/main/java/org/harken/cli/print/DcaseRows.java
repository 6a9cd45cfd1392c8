package org.harken.cli.print;

import java.io.PrintWriter;
import java.util.List;
import org.harken.Localisation;

/** The rows of DCASE's localisation task: frame, class, source, azimuth and elevation. */
record DcaseRows(PrintWriter out) implements StepOutput {
  private static final int FRAMES_PER_SECOND = 10;

  @Override
  public void accept(List<Localisation> step) {
    for (int target = 0; target < step.size(); target++) {
      Localisation answer = step.get(target);
      if (answer.present()) {
        // Frames count from 0, and an answer's time is its frame's end.
        long frame = Math.round(answer.time() * FRAMES_PER_SECOND) - 1;
        out.println(
            frame
                + ","
                + target
                + ",0,"
                + Math.round(answer.azimuth().orElseThrow().degrees())
                + ",0");
      }
    }
  }
}
