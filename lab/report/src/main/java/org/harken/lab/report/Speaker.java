package org.harken.lab.report;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.harken.Turn;
import org.harken.api.Azimuth;

/**
 * One person's part in a meeting.
 *
 * @param number counted from 1, in the order of their first words
 * @param name as the turns have it
 * @param turns in the order of time
 * @param overlap the seconds in which they spoke while another did
 * @param cutsIn how many of their turns began during another's
 */
record Speaker(int number, String name, List<Turn> turns, double overlap, long cutsIn) {
  /** A place that has less of a person's talk was misheard. */
  private static final double LEAST_SEAT_SHARE = 0.05;

  private static final double SAME_SEAT_DEGREES = 12;

  static List<Speaker> all(List<Turn> turns) {
    List<Speaker> speakers = new ArrayList<>();
    ImmutableListMultimap<String, Turn> byName = Multimaps.index(turns, Turn::speaker);
    for (String name : byName.keySet()) {
      RangeSet<Double> others =
          spans(turns.stream().filter(turn -> !turn.speaker().equals(name)).toList());
      List<Turn> own = byName.get(name);
      speakers.add(
          new Speaker(
              speakers.size() + 1,
              name,
              own,
              own.stream().mapToDouble(turn -> length(others.subRangeSet(span(turn)))).sum(),
              own.stream().filter(turn -> others.contains(turn.start())).count()));
    }
    return speakers;
  }

  /** Returns the seconds in which any of some turns goes on. */
  static double covered(List<Turn> turns) {
    return length(spans(turns));
  }

  double seconds() {
    return covered(turns);
  }

  /** Returns where in the room they sat, in the order of time. */
  List<Azimuth> seats() {
    Map<Azimuth, Double> talk = new LinkedHashMap<>();
    for (Turn turn : turns) {
      Azimuth seat =
          talk.keySet().stream()
              .filter(known -> known.isWithin(SAME_SEAT_DEGREES, turn.roomAzimuth()))
              .findFirst()
              .orElse(turn.roomAzimuth());
      talk.merge(seat, turn.end() - turn.start(), Double::sum);
    }
    double least = Math.min(Collections.max(talk.values()), LEAST_SEAT_SHARE * seconds());
    return List.copyOf(Maps.filterValues(talk, seconds -> seconds >= least).keySet());
  }

  private static RangeSet<Double> spans(List<Turn> turns) {
    return TreeRangeSet.create(turns.stream().map(Speaker::span).toList());
  }

  private static Range<Double> span(Turn turn) {
    return Range.closedOpen(turn.start(), turn.end());
  }

  private static double length(RangeSet<Double> spans) {
    return spans.asRanges().stream()
        .mapToDouble(span -> span.upperEndpoint() - span.lowerEndpoint())
        .sum();
  }
}
