package org.harken.lab.evaluate;

import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.harken.api.Azimuth;
import org.harken.io.OutputFile;
import org.harken.io.text.CsvWriter;
import org.jspecify.annotations.Nullable;

/** Writes a row for each scene and system, or for each scored step of a tracked scene. */
public final class OutcomeCsv {
  private static final List<String> HEADER =
      List.of(
          "condition",
          "row",
          "scene",
          "target",
          "file",
          "masker",
          "room",
          "ratio",
          "masker_azimuths",
          "system",
          "time",
          "truth",
          "azimuth",
          "confidence",
          "first_peak",
          "second_peak",
          "two_peak_hit",
          "one_answer_hit",
          "front_back",
          "value");

  private OutcomeCsv() {}

  /** Writes the file, whole or not at all. */
  public static void write(List<Findings> all, Path file) {
    OutputFile.write(
        file,
        out -> {
          Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
          CsvWriter csv = new CsvWriter(text);
          csv.row(HEADER);
          all.forEach(
              findings ->
                  findings.outcomes().forEach(outcome -> row(csv, findings.name(), outcome)));
          text.flush();
        });
  }

  private static void row(CsvWriter csv, String condition, Outcome outcome) {
    Label label = outcome.label();
    List<Azimuth> maskers = label.maskerAzimuths();
    boolean there = outcome.truth().isPresent();
    csv.row(
        condition,
        label.row(),
        label.number(),
        label.target(),
        label.file(),
        label.masker(),
        label.room(),
        label.ratio().isPresent() ? label.ratio().getAsInt() : null,
        maskers.size() == 1 ? degrees(maskers.stream()) : listed(maskers),
        outcome.system(),
        rounded(outcome.time()),
        degrees(outcome.truth().stream()),
        degrees(outcome.azimuth().stream()),
        rounded(outcome.confidence()),
        degrees(outcome.peaks().stream()),
        degrees(outcome.peaks().stream().skip(1)),
        there ? outcome.hasRightPeak() : null,
        there ? outcome.isRight() : null,
        there ? outcome.isFrontBack() : null,
        outcome.value().isPresent() ? rounded(outcome.value().getAsDouble()) : null);
  }

  private static String listed(List<Azimuth> azimuths) {
    return azimuths.isEmpty()
        ? ""
        : azimuths.stream()
            .map(azimuth -> rounded(azimuth.degrees()).toPlainString())
            .toList()
            .toString();
  }

  private static @Nullable BigDecimal degrees(Stream<Azimuth> azimuths) {
    return azimuths.findFirst().map(azimuth -> rounded(azimuth.degrees())).orElse(null);
  }

  private static BigDecimal rounded(double value) {
    return BigDecimal.valueOf(value).setScale(3, RoundingMode.HALF_EVEN).stripTrailingZeros();
  }
}
