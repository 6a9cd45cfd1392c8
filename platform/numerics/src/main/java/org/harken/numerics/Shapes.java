package org.harken.numerics;

import java.util.Arrays;
import java.util.List;

/** The operations of a {@link Graph} that move values and compute none. */
public final class Shapes {
  private Shapes() {}

  /** Returns matrices of as many rows, side by side. */
  public static Node joined(Node... parts) {
    int width = Arrays.stream(parts).mapToInt(Node::columns).sum();
    Node out = parts[0].graph.zeros(parts[0].rows(), width, parts);
    int next = 0;
    for (Node part : parts) {
      int first = next;
      float[] piece = new float[part.columns()];
      for (int i = 0; i < out.rows(); i++) {
        System.arraycopy(part.values[i], 0, out.values[i], first, piece.length);
      }
      part.passBack(
          i -> {
            System.arraycopy(out.gradient[i], first, piece, 0, piece.length);
            Kernels.rows().addScaled(1, piece, part.gradient[i]);
          });
      next += piece.length;
    }
    return out;
  }

  /** Returns matrices of as many columns, one below the other. All of them learn, or none. */
  public static Node stacked(List<Node> parts) {
    return new Node(
        parts.get(0).graph,
        parts.stream().flatMap(part -> Arrays.stream(part.values)).toArray(float[][]::new),
        parts.stream().flatMap(part -> Arrays.stream(part.gradient)).toArray(float[][]::new));
  }

  /** Returns the same values, in the same order, in rows of another length. */
  public static Node reshaped(Node in, int columns) {
    int width = in.columns();
    Node out = in.graph.zeros(in.rows() * width / columns, columns, in);
    int run = gcd(width, columns);
    for (int at = 0; at < in.rows() * width; at += run) {
      System.arraycopy(
          in.values[at / width], at % width, out.values[at / columns], at % columns, run);
    }
    float[] row = new float[width];
    in.passBack(
        i -> {
          for (int j = 0, at = i * width; j < width; j += run, at += run) {
            System.arraycopy(out.gradient[at / columns], at % columns, row, j, run);
          }
          Kernels.rows().addScaled(1, row, in.gradient[i]);
        });
    return out;
  }

  /**
   * Returns the rows that a convolution reads, side by side. It stays within each run of so many
   * rows, whose first and last it repeats.
   */
  public static Node neighbours(Node in, int run, int stride, int... offsets) {
    int length = (run + stride - 1) / stride;
    int[] rows = new int[in.rows() / run * length * offsets.length];
    for (int i = 0; i < rows.length; i++) {
      int output = i / offsets.length;
      int row = output % length * stride + offsets[i % offsets.length];
      rows[i] = output / length * run + Math.max(0, Math.min(run - 1, row));
    }
    return reshaped(in.rows(rows), offsets.length * in.columns());
  }

  private static int gcd(int a, int b) {
    return b == 0 ? a : gcd(b, a % b);
  }

  /** Returns the columns as rows. */
  public static Node transposed(Node in) {
    Node out = in.graph.zeros(in.columns(), in.rows(), in);
    for (int i = 0; i < in.rows(); i++) {
      for (int j = 0; j < out.rows(); j++) {
        out.values[j][i] = in.values[i][j];
      }
    }
    in.passBack(
        i -> {
          for (int j = 0; j < out.rows(); j++) {
            in.gradient[i][j] += out.gradient[j][i];
          }
        });
    return out;
  }

  /** Returns a row for each run of so many rows, with the largest value of each column. */
  public static Node largestOfEach(int run, Node in) {
    Node out = in.graph.zeros(in.rows() / run, in.columns(), in);
    int[][] winners = new int[out.rows()][in.columns()];
    for (int i = 0; i < in.rows(); i++) {
      float[] row = in.values[i];
      float[] largest = out.values[i / run];
      for (int j = 0; j < row.length; j++) {
        if (i % run == 0 || row[j] > largest[j]) {
          largest[j] = row[j];
          winners[i / run][j] = i;
        }
      }
    }
    out.passBack(
        i -> {
          for (int j = 0; j < winners[i].length; j++) {
            in.gradient[winners[i][j]][j] += out.gradient[i][j];
          }
        });
    return out;
  }
}
