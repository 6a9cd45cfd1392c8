package org.harken.io.room;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harken.api.Ears;
import org.harken.io.Limits;
import org.jtransforms.fft.FloatFFT_1D;

/** Turns the spectra of a SOFA file into impulse responses. */
final class TransferFunctions {
  /** A spectrum whose phase is counted from the head's centre starts up to so long before zero. */
  private static final double LEAD_SECONDS = 0.002;

  private static final double TELLING_LEAD = 0.05;

  private final Measurements real;
  private final Measurements imaginary;

  /** 1 if the file leaves out 0 Hz. */
  private final int firstBin;

  private final int rate;

  TransferFunctions(SofaFile file, Measurements real) {
    this.real = real;
    imaginary = new Measurements(file, "Data.Imag");
    real.requireSameShape(imaginary);
    Variable variable = file.require("N");
    double[] hertz = variable.values();
    if (hertz.length != real.length()) {
      throw variable.wrongShape();
    }
    firstBin = hertz[0] == 0 ? 0 : 1;
    double top = hertz[hertz.length - 1];
    double step = top / (hertz.length - 1 + firstBin);
    if (!IntStream.range(0, hertz.length)
        .allMatch(i -> Math.abs(hertz[i] / step - i - firstBin) < 0.01)) {
      throw variable.unsupported("does not rise from 0 Hz in equal steps");
    }
    rate = Limits.requireRate(2 * top, file.origin());
  }

  int rate() {
    return rate;
  }

  /** Returns the samples in a response. */
  int length() {
    return 2 * (real.length() - 1 + firstBin);
  }

  /** Returns the responses at some rising indices. */
  List<Ears> at(int[] indices) {
    FloatFFT_1D fft = new FloatFFT_1D(length());
    List<Ears> responses = new ArrayList<>();
    for (int index : indices) {
      Ears cosines = real.at(index, indices[indices.length - 1]);
      Ears sines = imaginary.at(index, indices[indices.length - 1]);
      responses.add(
          new Ears(
              inverse(fft, cosines.left(), sines.left()),
              inverse(fft, cosines.right(), sines.right())));
    }
    List<float[]> all =
        responses.stream().flatMap(ears -> Stream.of(ears.left(), ears.right())).toList();
    int lead = (int) Math.min(length() / 4.0, LEAD_SECONDS * rate);
    if (all.stream()
        .anyMatch(
            samples ->
                Response.energy(samples, length() - lead, samples.length)
                    > TELLING_LEAD * Response.energy(samples, 0, samples.length))) {
      all.forEach(samples -> rotate(samples, lead));
    }
    return responses;
  }

  private float[] inverse(FloatFFT_1D fft, float[] cosines, float[] sines) {
    // JTransforms packs the two real bins, 0 Hz and the top, into the first pair.
    float[] packed = new float[length()];
    for (int bin = 1; bin < packed.length / 2; bin++) {
      packed[2 * bin] = cosines[bin - firstBin];
      packed[2 * bin + 1] = sines[bin - firstBin];
    }
    packed[0] = firstBin == 0 ? cosines[0] : (float) Math.hypot(cosines[0], sines[0]);
    packed[1] = cosines[cosines.length - 1];
    fft.realInverse(packed, true);
    return packed;
  }

  private static void rotate(float[] samples, int count) {
    float[] end = Arrays.copyOfRange(samples, samples.length - count, samples.length);
    System.arraycopy(samples, 0, samples, count, samples.length - count);
    System.arraycopy(end, 0, samples, 0, count);
  }
}
