package org.harken.engine.diarisation;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.harken.api.Talker;
import org.harken.io.text.Segment;
import org.jspecify.annotations.Nullable;

/**
 * Joins the steps of a live stream into turns, as far as the past alone can tell them. Whoever has
 * no name is "source1" and so on.
 */
public final class LiveTurns {

  /** A turn that is not over: who has it, and when they last spoke. */
  private record Open(Talker talker, double end) {}

  private final Map<Integer, Open> open = new TreeMap<>();
  private final List<Segment> ended = new ArrayList<>();

  /** When each source's last turn ended. One that was lost for a moment goes on from there. */
  private final Map<Integer, Double> lastEnds = new HashMap<>();

  /** Takes the sources of the step that ends at some time, by their numbers. */
  public void take(double time, Map<Integer, Talker> sources) {
    Map<Integer, Open> left = new TreeMap<>(open);
    left.entrySet().removeIf(each -> goesOn(each.getValue(), sources.get(each.getKey())));
    open.keySet().removeAll(left.keySet());
    sources.forEach(
        (number, talker) -> {
          // A voice may be recognised in mid-turn, and then the whole turn has the new number.
          Optional<Integer> before =
              left.keySet().stream()
                  .filter(old -> !open.containsKey(number) && goesOn(left.get(old), talker))
                  .findFirst();
          Open known = before.isPresent() ? left.remove(before.get()) : open.get(number);
          open.put(
              number,
              new Open(
                  talker,
                  talker.isSpeaking() ? time : known == null ? talker.since() : known.end()));
        });
    left.forEach(this::end);
  }

  private static boolean goesOn(@Nullable Open turn, @Nullable Talker now) {
    return turn != null && now != null && turn.talker().since() == now.since();
  }

  private void end(int number, Open turn) {
    double start = Math.max(turn.talker().since(), lastEnds.getOrDefault(number, 0.0));
    if (turn.end() > start) {
      ended.add(new Segment(turn.talker().name().orElse("source" + number), start, turn.end()));
      lastEnds.put(number, turn.end());
    }
  }

  /** Returns the turns that have ended since the last call, in the order of their starts. */
  public List<Segment> drain() {
    List<Segment> turns =
        ImmutableList.sortedCopyOf(
            Comparator.comparingDouble(Segment::start).thenComparing(Segment::speaker), ended);
    ended.clear();
    return turns;
  }

  /** Ends the stream, and returns all the others. */
  public List<Segment> finish() {
    open.forEach(this::end);
    open.clear();
    return drain();
  }
}
