package org.harken.cli.print;

import java.io.PrintWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.harken.api.Talker;
import org.harken.engine.diarisation.LiveTurns;
import org.harken.io.text.Rttm;
import org.harken.io.text.Segment;

/** Who spoke when in a stream, as RTTM. */
public final class RttmTurns implements StepOutput {
  private final PrintWriter out;
  private final String id;
  private final boolean live;
  private final LiveTurns turns = new LiveTurns();

  /**
   * Starts the turns of one recording.
   *
   * @param live whether each turn is printed as it ends. Otherwise all are sorted by their starts.
   */
  public RttmTurns(PrintWriter out, String id, boolean live) {
    this.out = out;
    this.id = id;
    this.live = live;
  }

  @Override
  public void accept(List<Line> step) {
    Map<Integer, Talker> sources = new HashMap<>();
    step.forEach(
        line ->
            line.talker().ifPresent(talker -> sources.put(line.source().orElseThrow(), talker)));
    turns.take(step.get(0).answer().time(), sources);
    if (live) {
      print(turns.drain());
    }
  }

  @Override
  public void end() {
    print(turns.finish());
  }

  private void print(List<Segment> ended) {
    ended.forEach(turn -> out.println(Rttm.line(id, turn.speaker(), turn.start(), turn.end())));
  }
}
