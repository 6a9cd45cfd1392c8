package org.harken.engine.chain;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.harken.api.Azimuth;
import org.harken.api.AzimuthGrid;
import org.harken.api.Belief;
import org.harken.api.SettingException;
import org.jspecify.annotations.Nullable;

/** Where the target is likely before anything is heard, relative to the head. */
public final class Prior {
  /** Prefers no direction. */
  public static final Prior ANYWHERE = new Prior(null);

  /** What is seen may not be what sounds, so this share of a prior from sight lies anywhere. */
  private static final double UNSEEN = 0.1;

  private static final String DEGREES = "\\s*([-+]?\\d{1,3}(?:\\.\\d+)?)\\s*";
  private static final Pattern SECTOR = Pattern.compile(DEGREES + ":" + DEGREES);
  private static final double FRONT_TO_BACK = 4;
  private static final double ROUNDING = 1e-6;

  private final Optional<BiFunction<Azimuth, AzimuthGrid, Double>> weight;

  private Prior(@Nullable BiFunction<Azimuth, AzimuthGrid, Double> weight) {
    this.weight = Optional.ofNullable(weight);
  }

  /** Reads a value of the setting {@code expect}. */
  public static Prior parse(String text) {
    Matcher sector = SECTOR.matcher(text);
    if (sector.matches()) {
      return sector(Double.parseDouble(sector.group(1)), Double.parseDouble(sector.group(2)));
    }
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "anywhere" -> ANYWHERE;
      case "front" -> sector(-90, 90);
      case "mostly-front" -> new Prior((azimuth, grid) -> mostlyFront(azimuth));
      default ->
          throw new SettingException(
              "expect can't be '%s'; it takes mostly-front, anywhere, front, FROM:TO in degrees, anticlockwise, such as -30:60, or a CSV file"
                  .formatted(text));
    };
  }

  /** Tells whether a value of that setting is a prior, and so no file. */
  public static boolean isWritten(String text) {
    return SECTOR.matcher(text).matches() || text.matches("(?i)anywhere|front|mostly-front");
  }

  /** Returns a bell round each of some places, whose standard deviation is so many degrees. */
  public static Prior near(List<Azimuth> places, double spread) {
    if (!(spread > 0)) {
      throw new SettingException("a spread is a number of degrees above 0, not " + spread);
    }
    return anyOf(
        places.stream()
            .map(
                place ->
                    new Prior(
                        (azimuth, grid) -> {
                          double width = Math.min(180, Math.max(spread, grid.step() / 2));
                          double bell =
                              Math.exp(-Math.pow(azimuth.distanceTo(place) / width, 2) / 2);
                          return UNSEEN
                              + (1 - UNSEEN) * bell * 360 / (width * Math.sqrt(2 * Math.PI));
                        }))
            .toList());
  }

  static Prior anyOf(List<Prior> priors) {
    return priors.isEmpty()
        ? ANYWHERE
        : new Prior(
            (azimuth, grid) ->
                priors.stream()
                    .mapToDouble(prior -> prior.weight.orElseThrow().apply(azimuth, grid))
                    .sum());
  }

  /** The two directions on the line through the ears belong to both halves. */
  private static double mostlyFront(Azimuth azimuth) {
    double past = Math.abs(azimuth.degrees()) - 90;
    return past < -ROUNDING ? FRONT_TO_BACK : past > ROUNDING ? 1 : (FRONT_TO_BACK + 1) / 2;
  }

  /** Returns a sector, anticlockwise from one azimuth to another in degrees. */
  public static Prior sector(double from, double to) {
    double width = from == to ? 0 : 360 - ((from - to) % 360 + 360) % 360;
    Azimuth middle = new Azimuth(from + width / 2);
    // A sector too narrow to hold a direction of the grid gets the nearest.
    return new Prior(
        (azimuth, grid) -> azimuth.isWithin(Math.max(width, grid.step()) / 2, middle) ? 1.0 : 0.0);
  }

  /**
   * Returns a belief that was formed with no prior, as it is with this one. A sound from where the
   * target is unlikely is then less likely to be the target.
   */
  public Belief applyTo(Belief belief) {
    if (weight.isEmpty()) {
      return belief;
    }
    AzimuthGrid grid = belief.grid();
    double[] prior = over(grid);
    double[] joint = new double[grid.size()];
    Arrays.setAll(joint, i -> prior[i] * belief.probabilities()[i]);
    double total = Arrays.stream(joint).sum();
    double present = belief.presence() * total / Arrays.stream(prior).average().orElseThrow();
    if (present == 0) {
      return Belief.absent(grid);
    }
    Arrays.setAll(joint, i -> joint[i] / total);
    return new Belief(joint, present / (present + (1 - belief.presence())));
  }

  /** Returns each azimuth's own chance of a source, as it is with this prior. */
  public double[] applyToEach(double[] chances) {
    if (weight.isEmpty()) {
      return chances;
    }
    double[] prior = over(new AzimuthGrid(chances.length));
    double mean = Arrays.stream(prior).average().orElseThrow();
    return IntStream.range(0, chances.length)
        .mapToDouble(
            i -> {
              double there = chances[i] * prior[i] / mean;
              return there == 0 ? 0 : there / (there + (1 - chances[i]));
            })
        .toArray();
  }

  /** Returns each direction's weight, on no particular scale. */
  public double[] over(AzimuthGrid grid) {
    return IntStream.range(0, grid.size())
        .mapToDouble(i -> weight.map(of -> of.apply(grid.azimuth(i), grid)).orElse(1.0))
        .toArray();
  }
}
