package org.harken.cli.print;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.harken.Localisation;
import org.harken.api.Azimuth;
import org.harken.api.Peak;
import org.harken.lab.report.Wording;
import org.jspecify.annotations.Nullable;

/**
 * The named values of an answer, as JSON and CSV give them.
 *
 * @param withTarget whether there are several targets to tell apart
 * @param withRoom whether the head's yaw is known
 */
public record Fields(boolean withTarget, boolean withRoom) {
  private static final int SOURCES = 5;

  /** Returns the CSV columns of an answer, between some that come first and some that come last. */
  List<String> columns(List<String> first, List<String> last) {
    List<String> columns = new ArrayList<>(first);
    columns.addAll(List.of("target", "azimuth", "roomAzimuth", "confidence", "present"));
    columns.removeIf(column -> !has(column));
    for (int rank = 1; rank <= SOURCES; rank++) {
      columns.addAll(List.of("azimuth" + rank, "probability" + rank));
    }
    columns.addAll(last);
    return columns;
  }

  /** Returns an answer after some first fields, with its sources as a list. */
  Map<String, @Nullable Object> nested(Map<String, ?> first, Localisation answer) {
    Map<String, @Nullable Object> fields = scalars(first, answer);
    fields.put("sources", answer.sources().stream().map(peak -> source(peak, "")).toList());
    return fields;
  }

  /** Returns an answer after some first fields, with numbered fields for its sources. */
  Map<String, @Nullable Object> flat(Map<String, ?> first, Localisation answer) {
    Map<String, @Nullable Object> fields = scalars(first, answer);
    for (int i = 0; i < answer.sources().size(); i++) {
      fields.putAll(source(answer.sources().get(i), String.valueOf(i + 1)));
    }
    return fields;
  }

  /** Returns an answer in words. */
  public String sentence(Localisation answer) {
    if (answer.azimuth().isEmpty()) {
      return answer.target() + " is absent";
    }
    Azimuth azimuth = answer.azimuth().get();
    String inRoom =
        withRoom ? ", " + Wording.degrees(answer.roomAzimuth().orElseThrow()) + " in the room" : "";
    return "%s at %s (%s)%s, confidence %s"
        .formatted(
            answer.target(),
            Wording.degrees(azimuth),
            Wording.side(azimuth),
            inRoom,
            Wording.decimals(answer.confidence(), 2));
  }

  private Map<String, @Nullable Object> scalars(Map<String, ?> first, Localisation answer) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>(first);
    fields.put("target", answer.target());
    fields.put("azimuth", answer.azimuth().map(Wording::rounded).orElse(null));
    fields.put("roomAzimuth", answer.roomAzimuth().map(Wording::rounded).orElse(null));
    fields.put("confidence", rounded(answer.confidence()));
    fields.put("present", answer.present());
    fields.keySet().removeIf(name -> !has(name));
    return fields;
  }

  private boolean has(String name) {
    return (withTarget || !name.equals("target")) && (withRoom || !name.equals("roomAzimuth"));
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
