package org.harken.cli.print;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.harken.Localisation;
import org.harken.api.Azimuth;
import org.harken.lab.report.Wording;

/** A label for each stretch in which a target stays in one place, printed when the stretch ends. */
final class AudacityLabels implements StepOutput {
  private static final double SAME_PLACE_DEGREES = 10;

  private record Stretch(double start, Localisation surest) {}

  private final PrintWriter out;
  private final Map<String, Stretch> open = new LinkedHashMap<>();

  /** The end of the step before. */
  private double time;

  AudacityLabels(PrintWriter out) {
    this.out = out;
  }

  @Override
  public void accept(List<Localisation> step) {
    for (Localisation answer : step) {
      Stretch stretch = open.get(answer.target());
      if (stretch != null && !continues(stretch, answer)) {
        print(stretch);
        open.remove(answer.target());
      }
      if (answer.present()) {
        open.merge(answer.target(), new Stretch(time, answer), AudacityLabels::joined);
      }
    }
    time = step.get(0).time();
  }

  @Override
  public void end() {
    open.values().forEach(this::print);
    open.clear();
  }

  private static boolean continues(Stretch stretch, Localisation answer) {
    return answer
        .roomAzimuth()
        .filter(now -> now.isWithin(SAME_PLACE_DEGREES, place(stretch)))
        .isPresent();
  }

  private static Stretch joined(Stretch earlier, Stretch later) {
    return later.surest().confidence() > earlier.surest().confidence()
        ? new Stretch(earlier.start(), later.surest())
        : earlier;
  }

  private static Azimuth place(Stretch stretch) {
    return stretch.surest().roomAzimuth().orElseThrow();
  }

  private void print(Stretch stretch) {
    String label =
        Screen.oneLine(stretch.surest().target()) + " " + Wording.degrees(place(stretch));
    out.println(
        Wording.decimals(stretch.start(), 6) + "\t" + Wording.decimals(time, 6) + "\t" + label);
  }
}
