package org.harken.cli.print;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.harken.Localisation;
import org.harken.lab.report.Wording;

/**
 * One line on a screen that shows where each target is.
 *
 * @param live whether each step replaces the last. A file's steps stay, or they would flash by.
 */
public record Compass(PrintWriter out, Fields fields, boolean live) implements StepOutput {
  private static final String ROSE = "B·······L·······F·······R·······B";

  @Override
  public void accept(List<Line> step) {
    String[] cells = ROSE.chars().mapToObj(Character::toString).toArray(String[]::new);
    List<String> words = new ArrayList<>();
    for (int i = 0; i < step.size(); i++) {
      Localisation answer = step.get(i).answer();
      int number = step.get(i).source().orElse(i + 1);
      String mark =
          Screen.bright(
              step.size() == 1 && step.get(i).source().isEmpty()
                  ? "●"
                  : Integer.toString(number % 36, 36));
      answer.azimuth().ifPresent(azimuth -> cells[Screen.column(azimuth, cells.length)] = mark);
      words.add(
          mark
              + " "
              + Screen.oneLine(step.get(i).person().orElse(answer.target()))
              + " "
              + inBrief(answer));
    }
    String line =
        "%7s s  %s  %s"
            .formatted(
                Wording.decimals(step.get(0).answer().time(), 1),
                String.join("", cells),
                String.join("  ", words));
    out.print(live ? Screen.WIPE + Screen.unwrapped(line) : line + System.lineSeparator());
  }

  @Override
  public void end() {
    if (live) {
      out.println();
    }
  }

  private String inBrief(Localisation answer) {
    if (!answer.present()) {
      return "absent";
    }
    String inRoom =
        fields.withRoom() ? ", room " + Wording.degrees(answer.roomAzimuth().orElseThrow()) : "";
    return Wording.degrees(answer.azimuth().orElseThrow())
        + inRoom
        + " ("
        + Wording.decimals(answer.confidence(), 2)
        + ")";
  }
}
