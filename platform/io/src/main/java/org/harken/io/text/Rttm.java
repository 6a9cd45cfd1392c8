package org.harken.io.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.harken.io.InputFile;
import org.harken.io.Limits;
import org.harken.io.Messages;

/** NIST's Rich Transcription Time Marked form, which has a line for each turn. */
public final class Rttm {
  private static final int LEAST_FIELDS = 8;
  private static final int MOST_FIELDS = 10;
  private static final String SPEAKER = "SPEAKER";

  /** The format's other types of line, and comments and empty lines. */
  private static final Pattern LEFT_OUT =
      Pattern.compile(
          "SEGMENT|NOSCORE|NO_RT_METADATA|LEXEME|NON-LEX|NON-SPEECH|FILLER|EDIT|IP|SU|CB|A/P|SPKR-INFO|[;#].*|",
          Pattern.CASE_INSENSITIVE);

  private Rttm() {}

  /**
   * Reads the turns of a file, by the names of their recordings. Other kinds of line are left out.
   */
  public static Map<String, List<Segment>> read(Path file) {
    Map<String, List<Segment>> turns = new LinkedHashMap<>();
    String origin = file.toString();

    try (InputStream in = InputFile.open(file)) {
      TextReader text = new TextReader(in, origin, Limits.TABLE_CHARACTERS);
      BufferedReader lines = new BufferedReader(text);
      int number = 1;
      for (String line = lines.readLine(); line != null; line = lines.readLine(), number++) {
        String[] fields = TextReader.trim(line).split("[\\s\\p{Z}]+", -1);
        if (fields[0].equalsIgnoreCase(SPEAKER)) {
          TextReader.requireDecoded(line, origin, number);
          Segment turn = parsed(fields, origin, number);
          turns.computeIfAbsent(fields[1], name -> new ArrayList<>()).add(turn);
        } else if (!LEFT_OUT.matcher(fields[0]).matches()) {
          throw TextReader.error(
              origin,
              number,
              "it starts with '"
                  + Messages.excerpt(fields[0])
                  + "', so it is no RTTM; a turn starts with the word SPEAKER");
        }
        text.endRow();
      }
    } catch (IOException e) {
      throw Messages.cannotRead(origin, e);
    }

    return turns;
  }

  private static Segment parsed(String[] fields, String origin, int line) {
    if (fields.length < LEAST_FIELDS || fields.length > MOST_FIELDS) {
      throw TextReader.error(
          origin,
          line,
          "it has %s fields; write SPEAKER FILE 1 START SECONDS <NA> <NA> NAME <NA> <NA>, with no space in a name"
              .formatted(fields.length));
    }
    double start = seconds(fields[3], origin, line);
    return new Segment(fields[7], start, start + seconds(fields[4], origin, line));
  }

  private static double seconds(String field, String origin, int line) {
    if (!field.matches("\\+?(\\d{1,9}\\.?\\d*|\\.\\d+)([eE][-+]?0?\\d)?")) {
      throw TextReader.error(
          origin, line, "'" + Messages.excerpt(field) + "' is no number of seconds, such as 12.5");
    }
    return Double.parseDouble(field);
  }

  /** Returns the line of one turn of a recording. Times are in seconds. */
  public static String line(String recording, String speaker, double start, double end) {
    return String.format(
        Locale.ROOT,
        "SPEAKER %s 1 %.3f %.3f <NA> <NA> %s <NA> <NA>",
        field(recording),
        start,
        end - start,
        field(speaker));
  }

  /** Readers split their fields at any space, and some take a quote to hide the spaces after it. */
  public static String field(String text) {
    return text.replaceAll("[\\p{Z}\\p{C}\\p{Pi}\\p{Pf}\"'`]", "_");
  }
}
