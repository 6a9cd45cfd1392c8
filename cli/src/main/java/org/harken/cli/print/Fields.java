package org.harken.cli.print;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.harken.Localisation;
import org.harken.api.Azimuth;
import org.harken.api.Peak;
import org.harken.api.Talker;
import org.harken.lab.report.Wording;
import org.jspecify.annotations.Nullable;

/**
 * The named values of an answer, as JSON and CSV give them.
 *
 * @param withTarget whether there are several targets to tell apart
 * @param withRoom whether the head's yaw is known
 * @param withSource whether all sources are asked for
 * @param withTurns whether they are the steps of a stream, in which a source speaks or pauses
 * @param withTalkerColumns whether CSV has what is known of the talkers, as JSON always does
 */
public record Fields(
    boolean withTarget,
    boolean withRoom,
    boolean withSource,
    boolean withTurns,
    boolean withTalkerColumns) {
  private static final int SOURCES = 5;
  private static final String WARNINGS = "warnings";

  /** Makes the fields of whole recordings. */
  public Fields(boolean withTarget, boolean withRoom, boolean withSource) {
    this(withTarget, withRoom, withSource, false, false);
  }

  /** Returns the CSV columns of an answer, between some that come first and some that come last. */
  List<String> columns(List<String> first, List<String> last) {
    List<String> columns = new ArrayList<>(first);
    columns.addAll(List.of("target", "source", "azimuth", "roomAzimuth", "confidence", "present"));
    columns.removeIf(column -> !has(column));
    for (int rank = 1; rank <= SOURCES; rank++) {
      columns.addAll(List.of("azimuth" + rank, "probability" + rank));
    }
    columns.addAll(last);
    columns.add(WARNINGS);
    Stream.of("name", "speaking", "since")
        .filter(column -> withTalkerColumns && has(column))
        .forEach(columns::add);
    return columns;
  }

  /** Returns an answer after some first fields, with its sources as a list. */
  public Map<String, @Nullable Object> nested(Map<String, ?> first, Line line) {
    Map<String, @Nullable Object> fields = scalars(first, line);
    fields.put("sources", line.answer().sources().stream().map(peak -> source(peak, "")).toList());
    if (!line.warnings().isEmpty()) {
      fields.put(WARNINGS, line.warnings());
    }
    return fields;
  }

  /** Returns an answer after some first fields, with numbered fields for its sources. */
  Map<String, @Nullable Object> flat(Map<String, ?> first, Line line) {
    Map<String, @Nullable Object> fields = scalars(first, line);
    List<Peak> peaks = line.answer().sources();
    for (int i = 0; i < peaks.size(); i++) {
      fields.putAll(source(peaks.get(i), String.valueOf(i + 1)));
    }
    fields.put(WARNINGS, String.join(" ", line.warnings()));
    return fields;
  }

  /** Returns an answer in words. */
  public String sentence(Line line) {
    Localisation answer = line.answer();
    if (answer.azimuth().isEmpty()) {
      return answer.target() + " is absent";
    }
    Azimuth azimuth = answer.azimuth().get();
    String inRoom =
        withRoom ? ", " + Wording.degrees(answer.roomAzimuth().orElseThrow()) + " in the room" : "";
    return "%s at %s (%s)%s, confidence %s"
        .formatted(
            line.name(),
            Wording.degrees(azimuth),
            Wording.side(azimuth),
            inRoom,
            Wording.decimals(answer.confidence(), 2));
  }

  private Map<String, @Nullable Object> scalars(Map<String, ?> first, Line line) {
    Localisation answer = line.answer();
    Map<String, @Nullable Object> fields = new LinkedHashMap<>(first);
    fields.put("target", answer.target());
    line.source().ifPresent(number -> fields.put("source", number));
    fields.put("azimuth", answer.azimuth().map(Wording::rounded).orElse(null));
    fields.put("roomAzimuth", answer.roomAzimuth().map(Wording::rounded).orElse(null));
    fields.put("confidence", rounded(answer.confidence()));
    fields.put("present", answer.present());
    line.person().ifPresent(name -> fields.put("name", name));
    fields.put("speaking", line.talker().map(Talker::isSpeaking).orElse(false));
    fields.put("since", line.talker().map(talker -> seconds(talker.since())).orElse(null));
    fields.keySet().removeIf(name -> !has(name));
    return fields;
  }

  private boolean has(String name) {
    return switch (name) {
      case "target" -> withTarget;
      case "roomAzimuth" -> withRoom;
      case "source", "name" -> withSource;
      case "speaking", "since" -> withSource && withTurns;
      default -> true;
    };
  }

  /** Rounds a time to the hundredth of a second that a frame has. */
  static double seconds(double exact) {
    return Math.round(exact * 100) / 100.0;
  }

  private static Map<String, Object> source(Peak peak, String suffix) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("azimuth" + suffix, Wording.rounded(peak.azimuth()));
    fields.put("probability" + suffix, rounded(peak.probability()));
    return fields;
  }

  private static double rounded(double probability) {
    return Math.round(probability * 1000) / 1000.0;
  }
}
