package org.harken.io.room;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.harken.api.Ears;
import org.harken.api.HarkenException;
import org.harken.io.Limits;
import org.harken.io.room.HorizontalPlane.Point;

/** Reads the responses of the horizontal plane from a SOFA file, and no more of it than that. */
final class SofaResponses {
  private static final int EARS = 2;
  private static final double LONGEST_DELAY_SECONDS = 1;

  private final SofaFile file;
  private final Variable data;
  private final int measurements;
  private final int emitters;
  private final int length;
  private final int storedRate;

  /** Data.IR is [M, R, N], or [M, R, E, N] for DataType FIRE, or [M, R, N, E] for FIR-E. */
  private final int timeAxis;

  SofaResponses(SofaFile file) {
    this.file = file;
    this.data = file.require("Data.IR");
    if (data.rank() != 3 && data.rank() != 4) {
      throw data.wrongShape();
    }
    if (data.length(1) != EARS) {
      throw new HarkenException(
          "%s has %s receivers; Harken needs a set with two ears"
              .formatted(file.origin(), data.length(1)));
    }
    timeAxis = data.rank() == 4 && !file.attribute("DataType").equals("fir-e") ? 3 : 2;
    measurements = data.length(0);
    length = data.length(timeAxis);
    emitters = data.rank() == 3 ? 1 : data.length(emitterAxis());
    if ((long) measurements * emitters > Limits.SOFA_MEASUREMENTS) {
      throw new HarkenException(
          "%s has more than %s measurements; keep only the horizontal plane"
              .formatted(file.origin(), Limits.SOFA_MEASUREMENTS));
    }
    storedRate = readRate();
  }

  /** Returns the responses at the given rate, the left ear first as far as the file can show. */
  List<Response> read(int rate) {
    SofaGeometry geometry = new SofaGeometry(file, measurements);
    List<Point> points =
        HorizontalPlane.choose(geometry.directions(emitters, data.rank() == 4), file.origin());
    double[] delays = readDelays(points);
    double longest = length + Arrays.stream(delays).max().orElseThrow();
    new RoomSize(file.origin(), Limits.SOFA_PLANE_SAMPLES)
        .add(points.size(), longest, storedRate, rate);

    List<Response> responses = new ArrayList<>();
    Slab slab = null;
    for (int i = 0; i < points.size(); i++) {
      int measurement = points.get(i).index() / emitters;
      int emitter = points.get(i).index() % emitters;
      if (slab == null || !slab.holds(measurement, emitter)) {
        slab = new Slab(measurement, emitter, points.get(points.size() - 1).index() / emitters);
      }
      Ears stored = new Ears(slab.ear(measurement, 0, emitter), slab.ear(measurement, 1, emitter));
      responses.add(
          Response.of(
              points.get(i).azimuth(),
              stored,
              delays[EARS * i],
              delays[EARS * i + 1],
              storedRate,
              rate));
    }
    // Files with the usual order often state the other, so the responses must agree.
    return Sides.areExchanged(responses, rate) && geometry.rightEarIsFirst()
        ? responses.stream().map(Response::withEarsSwapped).toList()
        : responses;
  }

  private int emitterAxis() {
    return timeAxis == 2 ? 3 : 2;
  }

  private int readRate() {
    Variable variable = file.require("Data.SamplingRate");
    double[] rates = variable.values();
    int rate = Limits.requireRate(rates[0], file.origin());
    if (Arrays.stream(rates).anyMatch(other -> other != rates[0])) {
      throw variable.damaged("differs between measurements");
    }
    return rate;
  }

  /** Returns the delay in samples of each ear of each point, less the smallest of them. */
  private double[] readDelays(List<Point> points) {
    double[] delays = new double[EARS * points.size()];
    Variable variable = file.find("Data.Delay").orElse(null);
    double[] stored = variable == null ? new double[0] : variable.values();
    if (variable == null || Arrays.stream(stored).allMatch(delay -> delay == stored[0])) {
      return delays;
    }
    // The shape is [1 or M, R], with E after it if the emitters have delays of their own.
    int parts = variable.rank() == 3 ? variable.length(2) : 1;
    int rows = stored.length / (EARS * parts);
    if (variable.length(Math.min(1, variable.rank() - 1)) != EARS
        || (rows != 1 && rows != measurements)
        || (parts != 1 && parts != emitters)) {
      throw variable.wrongShape();
    }
    for (int i = 0; i < delays.length; i++) {
      int index = points.get(i / EARS).index();
      delays[i] = stored[(index / emitters % rows * EARS + i % EARS) * parts + index % parts];
    }
    double smallest = Arrays.stream(delays).min().orElseThrow();
    Arrays.setAll(delays, i -> delays[i] - smallest);
    if (!Arrays.stream(delays).allMatch(delay -> delay <= LONGEST_DELAY_SECONDS * storedRate)) {
      throw variable.damaged("holds delays that are more than a second apart");
    }
    return delays;
  }

  /** As much of Data.IR as fits in one piece, since each read unpacks every chunk it touches. */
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
            (float) values[start + (timeAxis == 2 ? n * width + column : column * length + n)];
        if (!(Math.abs(samples[n]) <= Limits.SAMPLE_SIZE)) {
          throw data.damaged("holds " + samples[n] + " in measurement " + measurement);
        }
      }
      return samples;
    }
  }
}
