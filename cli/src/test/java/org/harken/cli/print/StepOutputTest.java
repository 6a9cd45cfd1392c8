package org.harken.cli.print;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.harken.Localisation;
import org.harken.api.Azimuth;
import org.harken.api.AzimuthGrid;
import org.harken.api.Belief;
import org.harken.api.Talker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StepOutputTest {
  private static final Fields FIELDS = new Fields(false, false, false);

  private final StringWriter text = new StringWriter();

  /** Plays one target through azimuths, one for each step, with NaN where it is absent. */
  private List<String> lines(Format format, double... azimuths) {
    StepOutput output = StepOutput.lines(new PrintWriter(text), format, FIELDS);
    for (int i = 0; i < azimuths.length; i++) {
      output.accept(Line.all(List.of(answer((i + 1) / 10.0, azimuths[i])), List.of(), List.of()));
    }
    output.end();
    return text.toString().lines().toList();
  }

  private static Localisation answer(double time, double degrees) {
    Optional<Azimuth> azimuth =
        Double.isNaN(degrees) ? Optional.empty() : Optional.of(new Azimuth(degrees));
    return new Localisation(
        "speech", time, azimuth, 0, 0.9, List.of(), Belief.absent(new AzimuthGrid(72)));
  }

  @Test
  void dcaseCountsFramesFromZeroAndLeavesOutAbsence() {
    assertThat(lines(Format.DCASE, 30, Double.NaN, -45))
        .containsExactly("0,0,0,30,0", "2,0,0,-45,0");
  }

  private static Line line(int source, Localisation answer, boolean speaking, double since) {
    return new Line(
        answer,
        0,
        OptionalInt.of(source),
        List.of(),
        Optional.of(new Talker(speaking, since, Optional.empty())));
  }

  /**
   * Source 1 is at +90° for the first 2 s of 3 and speaks for 0.7, and source 2 at -30° for the
   * last 2.
   */
  private List<String> company(Format format) {
    StepOutput output =
        format == Format.RTTM
            ? new RttmTurns(new PrintWriter(text), "a meeting", false)
            : StepOutput.lines(new PrintWriter(text), format, new Fields(false, false, true));
    for (int step = 1; step <= 30; step++) {
      List<Line> both =
          List.of(
              line(1, answer(step / 10.0, 90), step <= 7, 0),
              line(2, answer(step / 10.0, -30), true, 1));
      output.accept(both.subList(step > 20 ? 1 : 0, step > 10 ? 2 : 1));
    }
    output.end();
    return text.toString().lines().toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "DCASE|10,0,1,90,0|10,0,2,-30,0",
        "DCASE_XYZ|10,0,1,0.0000,1.0000,0|10,0,2,0.8660,-0.5000,0",
        "DCASE_2024|10,0,1,90,0,1|10,0,2,-30,0,1",
        "AUDACITY|0.000000\t2.000000\tspeech 1 +90°|1.000000\t3.000000\tspeech 2 -30°",
        "RTTM|SPEAKER a_meeting 1 0.000 0.700 <NA> <NA> source1 <NA> <NA>|SPEAKER a_meeting 1 1.000 2.000 <NA> <NA> source2 <NA> <NA>"
      })
  void eachSourceHasItsOwnRows(Format format, String first, String second) {
    assertThat(company(format)).containsSequence(first, second);
  }

  @Test
  void aLabelLastsUntilTheTargetMovesOrStops() {
    assertThat(lines(Format.AUDACITY, Double.NaN, 180, -175, 30, Double.NaN, 30))
        .containsExactly(
            "0.100000\t0.300000\tspeech +180°",
            "0.300000\t0.400000\tspeech +30°",
            "0.500000\t0.600000\tspeech +30°");
  }

  @Test
  void roundingKeepsAnAzimuthInItsRange() {
    assertThat(lines(Format.CSV, -179.97, -0.01))
        .satisfiesExactly(
            header -> assertThat(header).startsWith("time,azimuth,"),
            row -> assertThat(row).startsWith("0.1,180.0,"),
            row -> assertThat(row).startsWith("0.2,0.0,"));
  }

  @Test
  void theCompassHasLeftOnTheLeft() {
    new Compass(new PrintWriter(text), FIELDS, false)
        .accept(Line.all(List.of(answer(0.1, 90)), List.of(), List.of()));
    assertThat(text.toString().replaceAll("\033\\[[0-9;]*m", ""))
        .contains("B·······●·······F·······R");
  }

  /** Source 2 speaks in the middle of source 1's turn, and so ends first. */
  @ParameterizedTest
  @CsvSource({"false, source1, source2", "true, source2, source1"})
  void turnsAreSortedByTheirStartsUnlessTheyAreLive(boolean live, String first, String second) {
    StepOutput output = new RttmTurns(new PrintWriter(text), "Ann's \"take\"", live);
    for (int step = 1; step <= 30; step++) {
      Localisation answer = answer(step / 10.0, 90);
      List<Line> both = List.of(line(1, answer, true, 0), line(2, answer, true, 0.9));
      output.accept(both.subList(0, step / 10 == 1 ? 2 : 1));
    }
    output.end();
    assertThat(text.toString().lines().map(line -> line.split(" ")))
        .extracting(fields -> fields[1] + " " + fields[7])
        .containsExactly("Ann_s__take_ " + first, "Ann_s__take_ " + second);
  }
}
