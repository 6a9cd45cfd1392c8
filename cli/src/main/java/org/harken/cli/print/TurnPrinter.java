package org.harken.cli.print;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.harken.Turn;
import org.harken.api.SettingException;
import org.harken.io.text.Rttm;
import org.harken.lab.report.Wording;

/** Prints the turns of whole recordings. */
public final class TurnPrinter {
  private final PrintWriter out;
  private final Format format;
  private final boolean withRoom;
  private final Optional<CsvRows> csv;

  /** Starts the output. With {@code withRoom} the head's yaw is known. */
  public TurnPrinter(PrintWriter out, Format format, boolean withRoom) {
    this.out = out;
    this.format = format;
    this.withRoom = withRoom;
    List<String> columns = new ArrayList<>(List.of("file", "speaker", "start", "end", "azimuth"));
    columns.addAll(withRoom ? List.of("roomAzimuth") : List.of());
    csv = format == Format.CSV ? Optional.of(new CsvRows(out, columns)) : Optional.empty();
  }

  /** Refuses a format that has no form for turns. */
  public static void requireFits(Format format) {
    if (!List.of(Format.TEXT, Format.JSON, Format.CSV, Format.RTTM, Format.AUDACITY)
        .contains(format)) {
      throw new SettingException(
          "only track has --format " + format + "; use text, json, csv, rttm or audacity");
    }
  }

  /** Prints a recording's turns. RTTM knows it by its id. */
  public void print(String file, String id, List<Turn> turns) {
    if (format == Format.TEXT) {
      long speakers = turns.stream().map(Turn::speaker).distinct().count();
      out.println(
          Screen.oneLine(
              file
                  + ": "
                  + (speakers == 0
                      ? "nobody speaks"
                      : speakers == 1 ? "1 speaker" : speakers + " speakers")));
    }
    for (Turn turn : turns) {
      switch (format) {
        case JSON -> out.println(Json.line(fields(Map.of("file", file), turn, withRoom)));
        case CSV -> csv.orElseThrow().print(fields(Map.of("file", file), turn, withRoom));
        case RTTM -> out.println(Rttm.line(id, turn.speaker(), turn.start(), turn.end()));
        case AUDACITY ->
            out.println(
                AudacityLabels.line(turn.start(), turn.end(), turn.speaker(), turn.roomAzimuth()));
        default -> out.println(Screen.oneLine(sentence(turn)));
      }
    }
  }

  /** Returns a turn's named values, after some first ones. */
  public static Map<String, Object> fields(Map<String, ?> first, Turn turn, boolean withRoom) {
    Map<String, Object> fields = new LinkedHashMap<>(first);
    fields.put("speaker", turn.speaker());
    fields.put("start", Fields.seconds(turn.start()));
    fields.put("end", Fields.seconds(turn.end()));
    fields.put("azimuth", Wording.rounded(turn.azimuth()));
    if (withRoom) {
      fields.put("roomAzimuth", Wording.rounded(turn.roomAzimuth()));
    }
    return fields;
  }

  private String sentence(Turn turn) {
    return "%9s to %9s  %s at %s (%s)%s"
        .formatted(
            Wording.clock(turn.start()),
            Wording.clock(turn.end()),
            turn.speaker(),
            Wording.degrees(turn.azimuth()),
            Wording.side(turn.azimuth()),
            withRoom ? ", " + Wording.degrees(turn.roomAzimuth()) + " in the room" : "");
  }
}
