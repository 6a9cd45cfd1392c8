package org.harken.cli.print;

import java.io.PrintWriter;
import org.harken.lab.report.Wording;

/** Who spoke when, in NIST's Rich Transcription Time Marked form. */
final class RttmTurns {

  private static final double SHORTEST_SECONDS = 0.1;

  private RttmTurns() {}

  /** A source stays present for {@code held} seconds after its last sound, which is no speech. */
  static StepOutput to(PrintWriter out, String recording, double held) {
    // Scorers know a recording by its bare name, and split their fields at any space.
    String id =
        recording
            .replaceAll("(?s).*[/\\\\]|(?<=[^/\\\\])\\.\\w+$", "")
            .replaceAll("[\\p{Z}\\p{C}]", "_");
    return new Stretches(
        (earlier, later) -> true,
        (turn, isLast) -> {
          double seconds =
              Math.max(SHORTEST_SECONDS, turn.end() - turn.start() - (isLast ? 0 : held));
          out.println(
              "SPEAKER %s 1 %s %s <NA> <NA> source%s <NA> <NA>"
                  .formatted(
                      id,
                      Wording.decimals(turn.start(), 3),
                      Wording.decimals(seconds, 3),
                      turn.surest().source().orElse(0)));
        });
  }
}
