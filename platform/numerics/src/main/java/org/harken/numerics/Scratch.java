package org.harken.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Matrices that one thread reuses from call to call, so that hot loops allocate little. */
public final class Scratch {
  private final List<float[][]> slots = new ArrayList<>();

  /** Returns the matrix in a slot, with whatever values it last held. */
  public float[][] matrix(int slot, int rows, int columns) {
    while (slots.size() <= slot) {
      slots.add(new float[0][]);
    }
    float[][] held = slots.get(slot);
    if (held.length < rows || (rows > 0 && held[0].length != columns)) {
      held = new float[rows][columns];
      slots.set(slot, held);
    }
    return held.length == rows ? held : Arrays.copyOf(held, rows);
  }

  /** Returns the transpose of a matrix, held in a slot. */
  float[][] transposed(int slot, float[][] matrix) {
    float[][] out = matrix(slot, matrix[0].length, matrix.length);
    // Strips of sixteen rows keep both sides in the cache.
    for (int from = 0; from < matrix.length; from += 16) {
      int to = Math.min(from + 16, matrix.length);
      for (int j = 0; j < out.length; j++) {
        float[] column = out[j];
        for (int i = from; i < to; i++) {
          column[i] = matrix[i][j];
        }
      }
    }
    return out;
  }
}
