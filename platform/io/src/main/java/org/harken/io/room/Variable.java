package org.harken.io.room;

import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Node;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.dataset.chunked.ChunkedDatasetV4;
import io.jhdf.object.message.DataLayout;
import java.lang.reflect.Array;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.harken.api.HarkenException;
import org.harken.io.Limits;
import org.harken.io.Messages;

/** An array of numbers in a SOFA file, whose size is checked before any of it is read. */
final class Variable {
  /** The most values to read in one piece. */
  static final int PIECE = 2 * Limits.RESPONSE_SAMPLES;

  private final Dataset dataset;
  private final String origin;
  private final int[] shape;

  Variable(Dataset dataset, String origin) {
    this.dataset = dataset;
    this.origin = origin;
    this.shape = dataset.getDimensions();
    if (Arrays.stream(shape).anyMatch(length -> length < 1)) {
      throw damaged("is empty");
    }
    if (dataset instanceof ChunkedDataset chunked
        && product(chunked.getChunkDimensions()) * dataset.getDataType().getSize()
            > Limits.SOFA_CHUNK_BYTES) {
      throw new HarkenException(
          "%s stores %s in chunks of more than %s MiB; save it with smaller chunks or none"
              .formatted(origin, dataset.getName(), Limits.SOFA_CHUNK_BYTES >> 20));
    }
    if (dataset instanceof ChunkedDatasetV4 && isMisread(dataset.getMaxSize())) {
      throw Messages.unsupported(
          origin, dataset.getName() + " with room to grow", "save it with a fixed shape");
    }
  }

  /**
   * HDF5 1.10 numbers chunks by the largest shape, with an unlimited axis first, and jhdf by the
   * present one. With two unlimited axes each chunk states its own place.
   */
  private boolean isMisread(long[] largest) {
    return Arrays.stream(largest).filter(length -> length < 0).count() < 2
        && IntStream.range(1, largest.length).anyMatch(axis -> largest[axis] != shape[axis]);
  }

  /** Returns a text attribute in lower case. Writers store one as a string, an array or nothing. */
  static String attribute(Node node, String name) {
    Attribute attribute = node.getAttribute(name);
    Object value = attribute == null ? null : attribute.getData();
    Object text = value instanceof String[] parts ? String.join(",", parts) : value;
    return text instanceof String words ? words.strip().toLowerCase(Locale.ROOT) : "";
  }

  String attribute(String name) {
    return attribute(dataset, name);
  }

  int rank() {
    return shape.length;
  }

  int length(int axis) {
    return shape[axis];
  }

  /** Returns all values in row-major order. */
  double[] values() {
    return shape.length == 0
        ? flattened(dataset.getData(), 1)
        : values(new long[shape.length], shape);
  }

  /** Returns the values of a box in row-major order. */
  double[] values(long[] corner, int[] size) {
    if (product(size) > PIECE) {
      throw new HarkenException(
          "%s has more than %s values in %s; keep fewer measurements"
              .formatted(origin, PIECE, dataset.getName()));
    }
    // jhdf can't slice the compact layout, which only tiny arrays have.
    boolean whole = dataset.getDataLayout() == DataLayout.COMPACT && Arrays.equals(size, shape);
    return flattened(
        whole ? dataset.getData() : dataset.getData(corner, size), (int) product(size));
  }

  HarkenException damaged(String problem) {
    return Messages.damaged(origin, dataset.getName() + " " + problem);
  }

  HarkenException unsupported(String form) {
    return Messages.unsupported(
        origin, dataset.getName() + " " + form, "convert it to SimpleFreeFieldHRIR");
  }

  HarkenException wrongShape() {
    return damaged("has the unexpected shape " + Arrays.toString(shape));
  }

  private static double product(int[] lengths) {
    return Arrays.stream(lengths).asDoubleStream().reduce(1, (a, b) -> a * b);
  }

  private double[] flattened(Object data, int count) {
    DoubleBuffer values = DoubleBuffer.allocate(count);
    flatten(data, values);
    return values.array();
  }

  private void flatten(Object data, DoubleBuffer into) {
    if (data instanceof double[] row) {
      into.put(row);
    } else if (data instanceof Number number) {
      into.put(number.doubleValue());
    } else if (data.getClass().isArray()) {
      for (int i = 0; i < Array.getLength(data); i++) {
        flatten(Array.get(data, i), into);
      }
    } else {
      throw damaged("does not hold numbers");
    }
  }
}
