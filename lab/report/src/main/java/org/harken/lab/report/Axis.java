package org.harken.lab.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One axis of a {@link Plot}.
 *
 * @param title what is measured, and in what unit
 * @param from the value at the left or the bottom
 * @param to the value at the right or the top
 * @param ticks the marked values
 */
public record Axis(String title, double from, double to, List<Tick> ticks) {
  private static final int MOST_TICKS = 8;

  /** A marked value. */
  public record Tick(double value, String label) {}

  /** Returns an axis with ticks at round numbers. */
  public static Axis linear(String title, double from, double to) {
    double least = Math.max(Math.abs(to - from), 1e-3) / MOST_TICKS;
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    double step =
        power * IntStream.of(1, 2, 5).filter(n -> n * power >= least).findFirst().orElse(10);
    List<Tick> ticks = new ArrayList<>();
    for (long n = (long) Math.ceil(Math.min(from, to) / step);
        n <= Math.max(from, to) / step + 1e-9;
        n++) {
      ticks.add(new Tick(n * step, Html.of("%s", n * step).toString()));
    }
    return new Axis(title, from, to, ticks);
  }

  /** Returns the time of a recording, in minutes if it is long. */
  public static Axis time(double seconds) {
    return seconds > 300 ? linear("time (min)", 0, seconds / 60) : linear("time (s)", 0, seconds);
  }

  /** Returns evenly spaced bands, marked at the octaves. */
  static Axis bands(List<Double> centres) {
    List<Tick> ticks = new ArrayList<>();
    for (double hertz = 125; hertz < 100_000; hertz *= 2) {
      for (int band = 1; band < centres.size(); band++) {
        double share =
            (hertz - centres.get(band - 1)) / (centres.get(band) - centres.get(band - 1));
        if (share > 1e-3 && share <= 1 + 1e-3) {
          ticks.add(
              new Tick(
                  band - 0.5 + share,
                  hertz < 1000 ? String.valueOf((int) hertz) : (int) (hertz / 1000) + "k"));
        }
      }
    }
    return new Axis("frequency (Hz)", 0, centres.size(), ticks);
  }

  /** Returns how far along the axis a value lies, from 0 to 1. */
  double share(double value) {
    return to == from ? 0 : (value - from) / (to - from);
  }
}
