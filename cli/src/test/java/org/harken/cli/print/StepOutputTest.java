package org.harken.cli.print;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import org.harken.Localisation;
import org.harken.api.Azimuth;
import org.harken.api.AzimuthGrid;
import org.harken.api.Belief;
import org.junit.jupiter.api.Test;

class StepOutputTest {
  private static final Fields FIELDS = new Fields(false, false);

  private final StringWriter text = new StringWriter();

  /** Plays one target through azimuths, one for each step, with NaN where it is absent. */
  private List<String> lines(Format format, double... azimuths) {
    StepOutput output = StepOutput.lines(new PrintWriter(text), format, FIELDS);
    for (int i = 0; i < azimuths.length; i++) {
      output.accept(List.of(answer((i + 1) / 10.0, azimuths[i])));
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
    new Compass(new PrintWriter(text), FIELDS, false).accept(List.of(answer(0.1, 90)));
    assertThat(text.toString().replaceAll("\033\\[[0-9;]*m", ""))
        .contains("B·······●·······F·······R");
  }
}
