package org.harken.extractor;

import java.util.Arrays;
import org.harken.api.Ears;
import org.harken.api.Parameter;
import org.harken.numerics.Fourier;

/**
 * How a stream is cut into frames and put together again. The analysis window may be longer than
 * the synthesis window, which spans only its end (Mauler and Martin, 2007). So the spectra are
 * fine, while the delay is only that of the short window.
 */
final class Framing {
  static final Parameter DELAY =
      Parameter.number(
          "delay",
          "ms",
          32,
          8,
          64,
          "by how much live sound comes out late; a shorter one gains less");

  final int rate;
  final int hop;
  private final float[] analysis;
  private final float[] synthesis;
  private final int size;
  private final Fourier fourier;

  /** Takes the seconds of the two windows, and in how many frames each sample of output lies. */
  Framing(int rate, double analysisSeconds, double synthesisSeconds, int overlap) {
    this.rate = rate;
    hop = (int) (synthesisSeconds * rate / overlap + 1e-6);
    int half = hop * overlap / 2;
    analysis = new float[Math.max(2 * half, (int) (analysisSeconds * rate))];
    int rise = analysis.length - half;
    for (int n = 0; n < analysis.length; n++) {
      double turn = n < rise ? (n + 0.5) / rise : 1 + (n - rise + 0.5) / half;
      analysis[n] = (float) Math.sin(Math.PI / 2 * turn);
    }
    // The two windows' product is a Hann window, whose overlaps sum to 1.
    synthesis = new float[2 * half];
    for (int n = 0; n < synthesis.length; n++) {
      double hann = Math.pow(Math.sin(Math.PI * (n + 0.5) / synthesis.length), 2);
      synthesis[n] = (float) (hann * 2 / overlap / analysis[length() - delay() + n]);
    }
    size = Integer.highestOneBit(2 * analysis.length - 1);
    fourier = new Fourier(size);
  }

  /** Returns the samples in a frame. */
  int length() {
    return analysis.length;
  }

  /** Returns the samples at a frame's end that it gives output for. */
  int delay() {
    return synthesis.length;
  }

  int bins() {
    return size / 2 + 1;
  }

  double hertzApart() {
    return (double) rate / size;
  }

  double hopSeconds() {
    return (double) hop / rate;
  }

  /** Returns the time in the middle of the output of the frame that ends with so many samples. */
  double middleOf(long end) {
    return (end - delay() / 2.0) / rate;
  }

  Spectra analyse(Ears frame) {
    return Spectra.of(tapered(frame, 0, analysis, 0, size), fourier);
  }

  /** Returns what a frame adds to its last {@link #delay} samples. */
  Ears synthesise(Spectra spectra) {
    return tapered(spectra.samples(fourier), length() - delay(), synthesis, 0, delay());
  }

  /**
   * Passes a gradient back through {@link #synthesise}. The first and last bin come out twice too
   * large, which does no harm.
   */
  Spectra gradient(Ears ofOutput) {
    float[] scales = new float[bins()];
    Arrays.fill(scales, 2f / size);
    return Spectra.zeros(bins())
        .add(
            scales, Spectra.of(tapered(ofOutput, 0, synthesis, length() - delay(), size), fourier));
  }

  private static Ears tapered(Ears samples, int from, float[] taper, int to, int length) {
    Ears tapered = Ears.silence(length);
    for (int n = 0; n < taper.length; n++) {
      tapered.left()[to + n] = taper[n] * samples.left()[from + n];
      tapered.right()[to + n] = taper[n] * samples.right()[from + n];
    }
    return tapered;
  }
}
