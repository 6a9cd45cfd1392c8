package org.harken.lab.report;

import java.util.function.DoubleUnaryOperator;
import org.harken.api.Layout;
import org.harken.api.Ratemap;
import org.harken.api.Weights;

/** Draws values over time and frequency, for at least one frame. */
public final class HeatMap {
  /** A width that fills a section of the page. */
  public static final int WIDE = 900;

  /** A width for one cell of {@link Html#grid}. */
  public static final int NARROW = 260;

  /** 50 dB of power, as a natural log. */
  private static final double RANGE = 5 * Math.log(10);

  private static final int HEIGHT = 150;

  private final Axis time;
  private final Axis bands;
  private final int width;

  /** Prepares pictures of so many seconds, in the bands of a layout. */
  public HeatMap(Layout layout, double seconds, int width) {
    time = Axis.time(seconds);
    bands = Axis.bands(layout.centres());
    this.width = width;
  }

  /** Draws the top 50 dB, louder being lighter. */
  public Html of(Ratemap ratemap) {
    return draw(
        Palette.COOL.colours(ratemap.values(), loudness(ratemap)), "Level by time and frequency");
  }

  /** Draws weights from 0, dark, to 1, light. */
  public Html of(Weights weights) {
    return draw(
        Palette.WARM.colours(weights.values(), weight -> weight),
        "The target's weights by time and frequency");
  }

  /** Draws the ratemap in warm colours where it is the target's, and in cool ones elsewhere. */
  public Html of(Ratemap ratemap, Weights weights) {
    int[][] colours = Palette.COOL.colours(ratemap.values(), loudness(ratemap));
    int[][] warm = Palette.WARM.colours(ratemap.values(), loudness(ratemap));
    for (int frame = 0; frame < colours.length; frame++) {
      for (int band = 0; band < colours[frame].length; band++) {
        colours[frame][band] =
            Palette.blend(colours[frame][band], warm[frame][band], weights.values()[frame][band]);
      }
    }
    return draw(colours, "Level by time and frequency, with the target's share in orange");
  }

  private Html draw(int[][] colours, String description) {
    return new Plot(time, bands, width, HEIGHT).fill(colours).svg(description);
  }

  private static DoubleUnaryOperator loudness(Ratemap ratemap) {
    // The least top keeps digital silence dark.
    double top = Math.log(Ratemap.SILENT_POWER) + RANGE;
    for (float[] frame : ratemap.values()) {
      for (float level : frame) {
        top = Math.max(top, level);
      }
    }
    double floor = top - RANGE;
    return level -> (level - floor) / RANGE;
  }
}
