package org.harken.lab.report;

import java.util.ArrayList;
import java.util.List;

/** An SVG picture with two axes. It scales to the width that the page gives it. */
public final class Plot {
  private static final int LEFT = 58;
  private static final int RIGHT = 14;
  private static final int TOP = 8;
  private static final int BOTTOM = 38;

  private final Axis across;
  private final Axis up;
  private final int width;
  private final int height;
  private final List<Html> marks = new ArrayList<>();

  /** Starts a picture whose area within the axes has the given size. */
  public Plot(Axis across, Axis up, int width, int height) {
    this.across = across;
    this.up = up;
    this.width = width;
    this.height = height;
  }

  /** Returns the SVG coordinate of a value of the horizontal axis. */
  public double x(double value) {
    return LEFT + width * across.share(value);
  }

  /** Returns the SVG coordinate of a value of the vertical axis. */
  public double y(double value) {
    return TOP + height * (1 - up.share(value));
  }

  /** Draws an SVG element over the earlier ones. */
  public Plot add(Html mark) {
    marks.add(mark);
    return this;
  }

  /** Fills the area with colours, indexed [column][row] from the bottom left. */
  Plot fill(int[][] colours) {
    return add(
        Html.of(
            "<image x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" preserveAspectRatio=\"none\" href=\"%s\"/>",
            LEFT, TOP, width, height, Png.dataAddress(colours)));
  }

  /** Returns the picture, with a description for those who can't see it. */
  public Html svg(String description) {
    return Html.of(
        "<svg class=\"plot\" viewBox=\"0 0 %s %s\" role=\"img\" aria-label=\"%s\">%s%s%s</svg>",
        LEFT + width + RIGHT,
        TOP + height + BOTTOM,
        description,
        Html.join(marks),
        horizontalAxis(),
        verticalAxis());
  }

  private Html horizontalAxis() {
    List<Html> parts = new ArrayList<>();
    for (Axis.Tick tick : across.ticks()) {
      parts.add(
          Html.of(
              "<path class=\"tick\" d=\"M%1$s %2$sv4\"/><text x=\"%1$s\" y=\"%2$s\" dy=\"17\">%3$s</text>",
              x(tick.value()), TOP + height, tick.label()));
    }
    return Html.of(
        "<g text-anchor=\"middle\">%s<text x=\"%s\" y=\"%s\">%s</text></g>",
        Html.join(parts), LEFT + width / 2, TOP + height + BOTTOM - 4, across.title());
  }

  private Html verticalAxis() {
    List<Html> parts = new ArrayList<>();
    for (Axis.Tick tick : up.ticks()) {
      parts.add(
          Html.of(
              "<path class=\"tick\" d=\"M%1$s %2$sh-4\"/><text x=\"%1$s\" y=\"%2$s\" dx=\"-7\" dy=\"4\">%3$s</text>",
              LEFT, y(tick.value()), tick.label()));
    }
    return Html.of(
        "<g text-anchor=\"end\">%s</g><text text-anchor=\"middle\" transform=\"translate(12 %s) rotate(-90)\">%s</text>",
        Html.join(parts), TOP + height / 2, up.title());
  }
}
