package org.harken.lab.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.harken.api.Azimuth;
import org.harken.api.AzimuthGrid;

/** Draws distributions round a head that is seen from above. */
final class PolarPlot {
  private static final double INNER = 46;
  private static final double OUTER = 150;

  private final List<Html> marks = new ArrayList<>();
  private final List<Azimuth> seats = new ArrayList<>();

  PolarPlot() {
    marks.add(Html.of("<circle class=\"dial\" r=\"%s\"/>", OUTER));
    for (int ring = 0; ring < 3; ring++) {
      marks.add(Html.of("<circle class=\"rule\" r=\"%s\"/>", INNER + ring * (OUTER - INNER) / 3));
    }
    for (int degrees = 0; degrees < 360; degrees += 30) {
      marks.add(
          Html.of(
              "<path class=\"rule\" d=\"M%sL%s\"/><text transform=\"translate(%s)\" dy=\"4\">%s</text>",
              point(degrees, INNER),
              point(degrees, OUTER),
              point(degrees, OUTER + 22),
              Wording.degrees(new Azimuth(degrees))));
    }
  }

  /** Adds a wedge for each direction of a grid. Length goes with the root, so small ones show. */
  PolarPlot wedges(String style, double[] values, double fullLength) {
    AzimuthGrid grid = new AzimuthGrid(values.length);
    double top = Arrays.stream(values).max().orElseThrow();
    List<Html> wedges = new ArrayList<>();
    for (int i = 0; i < values.length && top > 0; i++) {
      double reach = INNER + (OUTER - INNER) * fullLength * Math.sqrt(values[i] / top);
      double from = (i - 0.44) * grid.step();
      double to = (i + 0.44) * grid.step();
      wedges.add(
          Html.of(
              "M%sL%sL%sL%sZ",
              point(from, INNER), point(from, reach), point(to, reach), point(to, INNER)));
    }
    marks.add(Html.of("<path class=\"%s\" d=\"%s\"/>", style, Html.join(wedges)));
    return this;
  }

  /** Marks the answer on the rim. */
  PolarPlot mark(Azimuth answer) {
    marks.add(
        Html.of(
            "<circle class=\"found\" r=\"7\" transform=\"translate(%s)\"/>",
            point(answer.degrees(), OUTER)));
    return this;
  }

  /**
   * Puts a source's number in its colour at its place. It moves inwards from one that is there
   * already.
   */
  PolarPlot seat(Azimuth place, int number, String name) {
    long crowd = seats.stream().filter(other -> other.isWithin(10, place)).count();
    seats.add(place);
    marks.add(
        Html.of(
            "<g class=\"seat %s\" transform=\"translate(%s)\"><title>%s at %s</title><circle r=\"14\"/><text dy=\"4\">%s</text></g>",
            Palette.personClass(number),
            point(place.degrees(), OUTER - 18 - 27 * (crowd % 4)),
            name,
            Wording.degrees(place),
            number));
    return this;
  }

  /** Returns the picture, with the head turned left by {@code yaw} degrees. */
  Html svg(double yaw) {
    return Html.of(
        """
        <svg class="polar" viewBox="-196 -186 392 372" text-anchor="middle" role="img" aria-label="Directions round the head">
        %s
        <g class="head" transform="rotate(%s)">
        <ellipse cx="-26" cy="2" rx="5" ry="9"/><ellipse cx="26" cy="2" rx="5" ry="9"/>
        <path d="M-7-28Q0-47 7-28Z"/><ellipse rx="25" ry="30"/>
        <text x="-14" y="6">L</text><text x="14" y="6">R</text>
        </g>
        </svg>
        """,
        Html.join(marks), -yaw);
  }

  private static Html point(double degrees, double radius) {
    double angle = Math.toRadians(degrees);
    return Html.of("%s %s", -radius * Math.sin(angle), -radius * Math.cos(angle));
  }
}
