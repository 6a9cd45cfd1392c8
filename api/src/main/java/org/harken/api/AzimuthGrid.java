package org.harken.api;

import java.util.Arrays;

/**
 * Evenly spaced directions round the head, counted leftwards from straight ahead.
 *
 * @param size how many directions there are
 */
public record AzimuthGrid(int size) {
  /** Refuses an empty grid. */
  public AzimuthGrid {
    if (size < 1) {
      throw new IllegalArgumentException("a grid needs at least one direction");
    }
  }

  /** Returns the degrees between neighbours. */
  public double step() {
    return 360.0 / size;
  }

  /** Returns the direction at an index. */
  public Azimuth azimuth(int index) {
    return new Azimuth(index * step());
  }

  /** Returns the index of the direction closest to the given one. */
  public int nearest(Azimuth azimuth) {
    return wrap((int) Math.round(azimuth.degrees() / step()));
  }

  /** Returns the index closest to a direction's front-back mirror image. */
  public int mirror(int index) {
    return nearest(azimuth(index).frontBackMirror());
  }

  /**
   * Returns a curve over this grid as a head sees it that has since turned left by some degrees.
   */
  public double[] afterTurn(double[] curve, double degrees) {
    double cells = degrees / step();
    double fraction = cells - Math.floor(cells);
    int whole = (int) (Math.floor(cells) % size);
    double[] turned = new double[size];
    Arrays.setAll(
        turned,
        i -> (1 - fraction) * curve[wrap(i + whole)] + fraction * curve[wrap(i + whole + 1)]);
    return turned;
  }

  /** Returns the index that a count in either direction round the circle ends on. */
  public int wrap(int index) {
    return Math.floorMod(index, size);
  }
}
