package org.harken.lab.evaluate;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Pairs rows with columns so that their sum is greatest, by the Hungarian method. */
final class Assignment {
  private Assignment() {}

  /** Returns that sum for a square table. */
  static double bestSum(double[][] worth) {
    int size = worth.length;
    // Column `size` is where each new row's path starts.
    int[] rowOf = new int[size + 1];
    Arrays.fill(rowOf, -1);
    double[] rowPrice = new double[size];
    double[] columnPrice = new double[size + 1];
    for (int row = 0; row < size; row++) {
      double[] slack = new double[size + 1];
      Arrays.fill(slack, Double.POSITIVE_INFINITY);
      int[] cameFrom = new int[size + 1];
      boolean[] reached = new boolean[size + 1];
      int at = size;
      for (rowOf[at] = row; rowOf[at] >= 0; ) {
        reached[at] = true;
        int nearest = -1;
        for (int column = 0; column < size; column++) {
          double cost = -worth[rowOf[at]][column] - rowPrice[rowOf[at]] - columnPrice[column];
          if (!reached[column] && cost < slack[column]) {
            slack[column] = cost;
            cameFrom[column] = at;
          }
          nearest =
              !reached[column] && (nearest < 0 || slack[column] < slack[nearest])
                  ? column
                  : nearest;
        }
        double step = slack[nearest];
        for (int column = 0; column <= size; column++) {
          if (reached[column]) {
            rowPrice[rowOf[column]] += step;
            columnPrice[column] -= step;
          } else {
            slack[column] -= step;
          }
        }
        at = nearest;
      }
      for (; at != size; at = cameFrom[at]) {
        rowOf[at] = rowOf[cameFrom[at]];
      }
    }
    return IntStream.range(0, size).mapToDouble(column -> worth[rowOf[column]][column]).sum();
  }
}
