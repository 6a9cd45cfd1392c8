package org.harken.cli.print;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.harken.lab.report.Wording;

/** Who spoke when, in NIST's Rich Transcription Time Marked form. */
public final class RttmTurns implements StepOutput {
  private static final double SHORTEST_SECONDS = 0.1;

  private record Turn(double start, double seconds, int source) {}

  private final PrintWriter out;
  private final String id;
  private final boolean live;
  private final Stretches stretches;
  private final List<Turn> ended = new ArrayList<>();

  /**
   * Starts the turns of one recording.
   *
   * @param held for how many seconds a source outlasts its sound, which are no speech
   * @param live whether each turn is printed as it ends. Otherwise all are sorted by their starts.
   */
  public RttmTurns(PrintWriter out, String id, double held, boolean live) {
    this.out = out;
    this.id = id;
    this.live = live;
    stretches =
        new Stretches(
            (earlier, later) -> true,
            (turn, isLast) ->
                ended.add(
                    new Turn(
                        turn.start(),
                        Math.max(SHORTEST_SECONDS, turn.end() - turn.start() - (isLast ? 0 : held)),
                        turn.surest().source().orElse(0))));
  }

  /** Returns the line of one turn. */
  static String line(String id, double start, double seconds, String speaker) {
    return "SPEAKER %s 1 %s %s <NA> <NA> %s <NA> <NA>"
        .formatted(
            field(id), Wording.decimals(start, 3), Wording.decimals(seconds, 3), field(speaker));
  }

  /** Readers split their fields at any space, and some take a quote to hide the spaces after it. */
  private static String field(String text) {
    return text.replaceAll("[\\p{Z}\\p{C}\\p{Pi}\\p{Pf}\"'`]", "_");
  }

  @Override
  public void accept(List<Line> step) {
    stretches.accept(step);
    if (live) {
      print();
    }
  }

  @Override
  public void end() {
    stretches.end();
    print();
  }

  private void print() {
    ended.sort(Comparator.comparingDouble(Turn::start).thenComparingInt(Turn::source));
    ended.forEach(
        turn -> out.println(line(id, turn.start(), turn.seconds(), "source" + turn.source())));
    ended.clear();
  }
}
