package org.harken.io.room;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.harken.api.Ears;

/** Builds SOFA files of a toy head, whose nearer ear gets a larger and earlier pulse. */
final class Sofa {
  static final int RATE = 16_000;
  static final int LENGTH = 32;

  private final Map<String, Object> variables = new LinkedHashMap<>();
  private final Map<String, String> types = new HashMap<>();
  private String dataType = "FIR";

  /** Starts a file whose responses are those of the given azimuths, and are so labelled. */
  Sofa(double... azimuths) {
    with("Data.IR", Arrays.stream(azimuths).mapToObj(Sofa::pulses).toArray(double[][][]::new));
    with("Data.SamplingRate", new double[] {RATE});
    spherical(
        "SourcePosition",
        Arrays.stream(azimuths)
            .mapToObj(azimuth -> new double[] {azimuth, 0, 1})
            .toArray(double[][]::new));
  }

  static double[][] pulses(double azimuth) {
    double sine = Math.sin(Math.toRadians(azimuth));
    double[][] ears = new double[2][LENGTH];
    ears[0][(int) Math.round(10 - 5 * sine)] = 0.5 + 0.25 * sine;
    ears[1][(int) Math.round(10 + 5 * sine)] = 0.5 - 0.25 * sine;
    return ears;
  }

  static Ears ears(double azimuth) {
    double[][] pulses = pulses(azimuth);
    Ears ears = Ears.silence(LENGTH);
    for (int i = 0; i < LENGTH; i++) {
      ears.left()[i] = (float) pulses[0][i];
      ears.right()[i] = (float) pulses[1][i];
    }
    return ears;
  }

  Sofa with(String name, Object values) {
    variables.put(name, values);
    return this;
  }

  Sofa without(String name) {
    variables.remove(name);
    return this;
  }

  Sofa spherical(String name, double[][] values) {
    types.put(name, "spherical");
    return with(name, values);
  }

  Sofa cartesian(String name, double[][] values) {
    types.put(name, "cartesian");
    return with(name, values);
  }

  /** Replaces the responses by their spectra from some bin up, made so many samples earlier. */
  Sofa asSpectra(int firstBin, int lead) {
    double[][][] responses = (double[][][]) variables.remove("Data.IR");
    int bins = LENGTH / 2 + 1 - firstBin;
    double[][][] real = new double[responses.length][2][bins];
    double[][][] imaginary = new double[responses.length][2][bins];
    for (int row = 0; row < 2 * responses.length; row++) {
      for (int i = 0; i < bins * LENGTH; i++) {
        double phase = -2 * Math.PI * (i % bins + firstBin) * (i / bins - lead) / LENGTH;
        double sample = responses[row / 2][row % 2][i / bins];
        real[row / 2][row % 2][i % bins] += sample * Math.cos(phase);
        imaginary[row / 2][row % 2][i % bins] += sample * Math.sin(phase);
      }
    }
    double[] hertz =
        IntStream.range(0, bins)
            .mapToDouble(i -> (i + firstBin) * (double) RATE / LENGTH)
            .toArray();
    return dataType("TF")
        .without("Data.SamplingRate")
        .with("Data.Real", real)
        .with("Data.Imag", imaginary)
        .with("N", hertz);
  }

  Sofa dataType(String name) {
    dataType = name;
    return this;
  }

  Path writeIn(Path folder) {
    Path file = folder.resolve("head.sofa");
    try (WritableHdfFile hdf = HdfFile.write(file)) {
      hdf.putAttribute("DataType", dataType);
      variables.forEach(
          (name, values) ->
              hdf.putDataset(name, values)
                  .putAttribute("Type", types.getOrDefault(name, "cartesian")));
    }
    return file;
  }
}
