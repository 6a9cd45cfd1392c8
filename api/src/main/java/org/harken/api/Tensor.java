package org.harken.api;

import java.util.Arrays;
import java.util.List;

/**
 * An array of any rank.
 *
 * @param shape the length of each axis
 * @param values in row-major order
 */
public record Tensor(List<Integer> shape, float[] values) {
  /** Refuses values that do not fill the shape. */
  public Tensor {
    shape = List.copyOf(shape);
    if (shape.stream().mapToLong(Integer::longValue).reduce(1, (a, b) -> a * b) != values.length) {
      throw new IllegalArgumentException(values.length + " values do not fill shape " + shape);
    }
  }

  /** Returns a tensor of the given shape over the given values. */
  public static Tensor of(float[] values, int... shape) {
    return new Tensor(Arrays.stream(shape).boxed().toList(), values);
  }

  /** Returns the length of one axis. */
  public int length(int axis) {
    return shape.get(axis);
  }
}
