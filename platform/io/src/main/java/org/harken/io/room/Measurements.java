package org.harken.io.room;

import java.util.Arrays;
import org.harken.api.Ears;
import org.harken.api.HarkenException;
import org.harken.io.Limits;
import org.jspecify.annotations.Nullable;

/** A Data variable of a SOFA file: a row of numbers for each ear, emitter and measurement. */
final class Measurements {
  static final int EARS = 2;

  private final Variable data;
  private final int count;
  private final int emitters;
  private final int length;

  /**
   * The shape is [M, R, N], or [M, R, E, N] for DataType FIRE, or [M, R, N, E] for FIR-E and TF-E.
   */
  private final int rowAxis;

  private @Nullable Slab slab;

  Measurements(SofaFile file, String name) {
    data = file.require(name);
    if (data.rank() != 3 && data.rank() != 4) {
      throw data.wrongShape();
    }
    if (data.length(1) != EARS) {
      throw new HarkenException(
          "%s has %s receivers; Harken needs a set with two ears"
              .formatted(file.origin(), data.length(1)));
    }
    rowAxis = data.rank() == 4 && !file.attribute("DataType").endsWith("-e") ? 3 : 2;
    count = data.length(0);
    length = data.length(rowAxis);
    emitters = hasEmitterAxis() ? data.length(emitterAxis()) : 1;
    if ((long) count * emitters > Limits.SOFA_MEASUREMENTS) {
      throw new HarkenException(
          "%s has more than %s measurements; keep only the horizontal plane"
              .formatted(file.origin(), Limits.SOFA_MEASUREMENTS));
    }
  }

  int count() {
    return count;
  }

  int emitters() {
    return emitters;
  }

  int length() {
    return length;
  }

  boolean hasEmitterAxis() {
    return data.rank() == 4;
  }

  /**
   * Refuses a variable that should be the other half of this one's numbers, and has another shape.
   */
  void requireSameShape(Measurements other) {
    if (other.count != count || other.emitters != emitters || other.length != length) {
      throw other.data.wrongShape();
    }
  }

  /**
   * Returns both ears' rows. Indices count the emitters of each measurement in turn.
   *
   * @param index must rise from call to call
   * @param last the last that will be asked for
   */
  Ears at(int index, int last) {
    int measurement = index / emitters;
    int emitter = index % emitters;
    if (slab == null || !slab.holds(measurement, emitter)) {
      slab = new Slab(measurement, emitter, last / emitters);
    }
    return new Ears(slab.ear(measurement, 0, emitter), slab.ear(measurement, 1, emitter));
  }

  private int emitterAxis() {
    return rowAxis == 2 ? 3 : 2;
  }

  /**
   * As much of the variable as fits in one piece, since each read unpacks every chunk it touches.
   */
  private final class Slab {
    private final int firstMeasurement;
    private final int firstEmitter;
    private final int rows;
    private final int width;
    private final double[] values;

    Slab(int measurement, int emitter, int lastMeasurement) {
      int pairs = Variable.PIECE / (EARS * length);
      firstMeasurement = measurement;
      firstEmitter = pairs >= emitters ? 0 : emitter;
      width = Math.min(pairs, emitters - firstEmitter);
      rows = Math.max(1, Math.min(pairs / emitters, lastMeasurement + 1 - measurement));
      long[] corner = {firstMeasurement, 0, 0, 0};
      int[] size = {rows, EARS, length, length};
      corner[emitterAxis()] = firstEmitter;
      size[emitterAxis()] = width;
      values = data.values(Arrays.copyOf(corner, data.rank()), Arrays.copyOf(size, data.rank()));
    }

    boolean holds(int measurement, int emitter) {
      return measurement < firstMeasurement + rows
          && emitter >= firstEmitter
          && emitter < firstEmitter + width;
    }

    float[] ear(int measurement, int ear, int emitter) {
      int start = ((measurement - firstMeasurement) * EARS + ear) * width * length;
      int column = emitter - firstEmitter;
      float[] samples = new float[length];
      for (int n = 0; n < length; n++) {
        samples[n] =
            (float) values[start + (rowAxis == 2 ? n * width + column : column * length + n)];
        if (!(Math.abs(samples[n]) <= Limits.SAMPLE_SIZE)) {
          throw data.damaged("holds " + samples[n] + " in measurement " + measurement);
        }
      }
      return samples;
    }
  }
}
