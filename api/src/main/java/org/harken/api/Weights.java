package org.harken.api;

import java.util.Arrays;

/**
 * How far each bin of time and frequency belongs to the target.
 *
 * @param values from 0 to 1, indexed [frame][band]
 */
public record Weights(float[][] values) {
  /** Returns weights that give every bin to the target. */
  public static Weights ones(int frames, int bands) {
    float[][] values = new float[frames][bands];
    for (float[] frame : values) {
      Arrays.fill(frame, 1);
    }
    return new Weights(values);
  }

  /** Returns the number of frames. */
  public int frames() {
    return values.length;
  }

  /** Returns the products with other weights of the same shape. */
  public Weights times(Weights others) {
    float[][] products = new float[values.length][];
    for (int frame = 0; frame < products.length; frame++) {
      products[frame] = values[frame].clone();
      for (int band = 0; band < products[frame].length; band++) {
        products[frame][band] *= others.values[frame][band];
      }
    }
    return new Weights(products);
  }
}
