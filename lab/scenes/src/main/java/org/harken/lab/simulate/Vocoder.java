package org.harken.lab.simulate;

import java.util.Arrays;
import org.harken.acoustics.Colouring;
import org.harken.acoustics.Dice;
import org.harken.acoustics.Mix;
import org.harken.acoustics.ShortTimeFourier;
import org.harken.api.Ears;

/** Makes ordinary speech shout or whisper, by giving its spectral envelope another excitation. */
final class Vocoder {
  private static final double FRAME_SECONDS = 0.024;

  /** The envelope is smoothed over so many Hz to each side, which hides the harmonics. */
  private static final double SMOOTHING_HERTZ = 170;

  /** A frame with most of its power below this is voiced. */
  private static final double VOICED_HERTZ = 2500;

  private final int rate;
  private final int size;

  Vocoder(int rate) {
    this.rate = rate;
    size = 2 * (int) (FRAME_SECONDS * rate / 2);
  }

  /** A whisper has no pitch and little bass. */
  Emitter whisper(Emitter speech, Dice dice) {
    double formants = dice.between(1, 1.12);
    Emitter breath =
        (length, playing) ->
            excited(speech.play(length, playing), playing.noise(length), formants, 0.5, false);
    return breath.coloured(tilt(dice.between(12, 26), dice.between(0, 8)));
  }

  /** A shout has a high pitch, raised formants, strong upper harmonics and an even level. */
  Emitter shout(Emitter speech, Dice dice) {
    double pitch = dice.scaleBetween(190, 440);
    double formants = dice.between(1, 1.25);
    double compression = dice.between(0.3, 0.5);
    double drive = dice.chance(0.6) ? 0.1 : dice.between(0.3, 2);
    Emitter raised =
        (length, playing) -> {
          float[] voice =
              excited(
                  speech.play(length, playing),
                  pulses(length, pitch, playing),
                  formants,
                  compression,
                  true);
          double gain = drive / (Mix.rms(voice) + 1e-12);
          for (int n = 0; n < length; n++) {
            voice[n] = (float) (gain * voice[n] / (1 + Math.abs(gain * voice[n])));
          }
          return voice;
        };
    return raised.coloured(tilt(dice.between(0, 12), dice.between(3, 14)));
  }

  private Colouring tilt(double bassCut, double trebleGain) {
    return Colouring.NONE
        .plus(new Colouring.Peak(180.0 / rate, 0.5, -bassCut))
        .plus(new Colouring.Peak(2200.0 / rate, 0.5, trebleGain));
  }

  /** Returns glottal pulses whose pitch wanders as that of speech does. */
  private float[] pulses(int length, double pitch, Dice dice) {
    float[] pulses = new float[length + 1];
    double slow = dice.between(0.4, 1.2) / rate;
    double fast = dice.between(2, 4.5) / rate;
    double start = dice.between(0, 1);
    for (double at = 0; at < length; ) {
      pulses[(int) at] += (float) (1 - at % 1);
      pulses[(int) at + 1] += (float) (at % 1);
      double bend = 0.15 * Timbre.PURE.at(start + slow * at) + 0.07 * Timbre.PURE.at(fast * at);
      at += rate / (pitch * (1 + bend + dice.normal(0.01)));
    }
    return Arrays.copyOf(pulses, length);
  }

  /**
   * Returns an excitation with the envelope of some speech.
   *
   * @param formants the factor on their frequencies
   * @param exponent on each frame's power; 0.5 keeps the dynamics
   * @param keepsUnvoiced whether fricatives stay as they are
   */
  private float[] excited(
      float[] speech, float[] excitation, double formants, double exponent, boolean keepsUnvoiced) {
    return ShortTimeFourier.filter(
            new Ears(speech, excitation),
            size,
            (own, source) -> {
              double[] below = runningPower(own);
              double power = below[size / 2] + 1e-20;
              boolean voiced = below[Math.min(size / 2, bin(VOICED_HERTZ))] > power / 2;
              if (voiced || !keepsUnvoiced) {
                shape(source, below, formants, own);
              }
              double gain =
                  Math.pow(power, exponent) / Math.sqrt(runningPower(own)[size / 2] + 1e-20);
              Mix.add(own, gain - 1, own, 0);
            })
        .left();
  }

  private void shape(float[] source, double[] below, double formants, float[] out) {
    int reach = bin(SMOOTHING_HERTZ);
    for (int i = 0; i < size; i++) {
      int middle = (int) (i / (2 * formants));
      double power =
          below[Math.min(size / 2, middle + reach + 1)] - below[Math.max(0, middle - reach)];
      out[i] = (float) (source[i] * Math.sqrt(Math.max(0, power)));
    }
  }

  private int bin(double hertz) {
    return (int) Math.round(hertz * size / rate);
  }

  /** Returns the power below each bin. */
  private static double[] runningPower(float[] spectrum) {
    double[] below = new double[spectrum.length / 2 + 1];
    for (int i = 0; i < spectrum.length; i += 2) {
      below[i / 2 + 1] =
          below[i / 2] + spectrum[i] * spectrum[i] + spectrum[i + 1] * spectrum[i + 1];
    }
    return below;
  }
}
