package org.harken.lab.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import org.harken.api.Azimuth;
import org.harken.api.AzimuthGrid;

/** How answers are rounded and put into words, on a page and in a terminal alike. */
public final class Wording {
  private static final List<String> SIDES =
      List.of(
          "ahead",
          "ahead left",
          "left",
          "behind left",
          "behind",
          "behind right",
          "right",
          "ahead right");

  private Wording() {}

  /** Returns degrees to one decimal, still within (-180, 180]. */
  public static double rounded(Azimuth azimuth) {
    double tenths = Math.round(azimuth.degrees() * 10);
    return tenths == -1800 ? 180 : tenths / 10;
  }

  /** Returns a text such as {@code +30°}. */
  public static String degrees(Azimuth azimuth) {
    double degrees = rounded(azimuth);
    return (degrees > 0 ? "+" : "")
        + BigDecimal.valueOf(degrees).stripTrailingZeros().toPlainString()
        + "°";
  }

  /** Returns the nearest of eight sides, such as {@code ahead left}. */
  public static String side(Azimuth azimuth) {
    return SIDES.get(new AzimuthGrid(SIDES.size()).nearest(azimuth));
  }

  /** Returns a time such as {@code 2:05.3}, with hours before it if need be. */
  public static String clock(double seconds) {
    long tenths = Math.round(10 * seconds);
    String minutes =
        tenths < 36_000
            ? String.valueOf(tenths / 600)
            : String.format(Locale.ROOT, "%d:%02d", tenths / 36_000, tenths / 600 % 60);
    return String.format(Locale.ROOT, "%s:%02d.%d", minutes, tenths / 10 % 60, tenths % 10);
  }

  /** Returns a number with so many decimals, whatever the locale. */
  public static String decimals(double value, int count) {
    return BigDecimal.valueOf(value).setScale(count, RoundingMode.HALF_UP).toPlainString();
  }
}
