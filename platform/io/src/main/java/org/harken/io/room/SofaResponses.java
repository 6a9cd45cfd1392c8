package org.harken.io.room;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.harken.api.Ears;
import org.harken.io.Limits;
import org.harken.io.room.HorizontalPlane.Point;
import org.jspecify.annotations.Nullable;

/** Reads the responses of one elevation from a SOFA file, and no more of it than that. */
final class SofaResponses {
  private static final int EARS = Measurements.EARS;
  private static final double LONGEST_DELAY_SECONDS = 1;

  private static final double SAME_ELEVATION_DEGREES = 6;

  private final SofaFile file;
  private final SofaGeometry geometry;
  private final Measurements data;
  private final @Nullable TransferFunctions spectra;
  private final int storedRate;

  SofaResponses(SofaFile file) {
    this.file = file;
    boolean spectral = file.attribute("DataType").startsWith("tf");
    data = new Measurements(file, spectral ? "Data.Real" : "Data.IR");
    spectra = spectral ? new TransferFunctions(file, data) : null;
    storedRate = spectra == null ? readRate() : spectra.rate();
    geometry = new SofaGeometry(file, data.count());
  }

  /** Tells whether the file has a source at about some elevation in degrees. */
  boolean reaches(double elevation) {
    return directions(elevation).stream()
        .anyMatch(direction -> direction.degreesOffHorizontal() <= SAME_ELEVATION_DEGREES);
  }

  /** Returns the directions as if those of some elevation were level with the ears. */
  private List<Vector> directions(double elevation) {
    return geometry.directions(data.emitters(), data.hasEmitterAxis()).stream()
        .map(direction -> direction.lowered(elevation))
        .toList();
  }

  /** Returns the responses at the given rate, the left ear first as far as the file can show. */
  List<Response> read(double elevation, int rate) {
    List<Point> points = HorizontalPlane.choose(directions(elevation), file.origin());
    double[] delays = readDelays(points);
    double longest =
        (spectra == null ? data.length() : spectra.length())
            + Arrays.stream(delays).max().orElseThrow();
    new RoomSize(file.origin(), Limits.SOFA_PLANE_SAMPLES)
        .add(points.size(), longest, storedRate, rate);

    List<Response> responses = new ArrayList<>();
    int[] indices = points.stream().mapToInt(Point::index).toArray();
    IntFunction<Ears> stored =
        spectra == null
            ? i -> data.at(indices[i], indices[indices.length - 1])
            : spectra.at(indices)::get;
    for (int i = 0; i < points.size(); i++) {
      responses.add(
          Response.of(
              points.get(i).azimuth(),
              stored.apply(i),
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

  private int readRate() {
    Variable variable = file.require("Data.SamplingRate");
    double[] rates = variable.values();
    int rate = Limits.requireRate(rates[0], file.origin());
    if (Arrays.stream(rates).anyMatch(other -> other != rates[0])) {
      throw variable.unsupported("differs between measurements");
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
    int emitters = data.emitters();
    int parts = variable.rank() == 3 ? variable.length(2) : 1;
    int rows = stored.length / (EARS * parts);
    if (variable.length(Math.min(1, variable.rank() - 1)) != EARS
        || (rows != 1 && rows != data.count())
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
      throw variable.unsupported("holds delays that are more than a second apart");
    }
    return delays;
  }
}
