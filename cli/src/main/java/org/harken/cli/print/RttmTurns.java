package org.harken.cli.print;

import java.io.PrintWriter;
import java.util.OptionalDouble;
import org.harken.lab.report.Wording;

/** Who spoke when, in NIST's Rich Transcription Time Marked form. */
final class RttmTurns {
  /** A source stays present for about so long after its last sound, or else for the window. */
  private static final double HELD_SECONDS = 1.3;

  private static final double SHORTEST_SECONDS = 0.1;

  private RttmTurns() {}

  static StepOutput to(PrintWriter out, String recording, OptionalDouble window) {
    double held = window.orElse(HELD_SECONDS);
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
