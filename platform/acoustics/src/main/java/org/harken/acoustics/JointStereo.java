package org.harken.acoustics;

import java.util.List;
import org.harken.api.Ears;

/**
 * What a codec at a low bit rate does to the difference between the ears. In each band it sends the
 * sum of the channels and how to pan it, and only some of what panning can't explain. So level
 * differences mostly survive, and time differences fade.
 *
 * @param edge as a share of the sample rate
 * @param widthBelow how much of the unexplained part is kept below the edge, from 0 to 1
 * @param widthAbove and above it
 * @param bandRatio of a band's upper end to its lower one
 * @param keepsLevels whether each ear gets its level in each band back, as in intensity stereo
 */
public record JointStereo(
    double edge, double widthBelow, double widthAbove, double bandRatio, boolean keepsLevels) {
  private static final int FRAME = 512;
  private static final int NARROWEST_BAND = 6;

  /** Short of 1, so that the far ear keeps something to bring back to its level. */
  private static final double WIDEST_PAN = 0.98;

  /** Returns a codec like Opus in its speech mode, or like one that turns to intensity stereo. */
  public static JointStereo random(Dice dice, int rate) {
    if (dice.chance(0.45)) {
      double width = dice.between(0.1, 0.9);
      return new JointStereo(
          dice.between(600, 1500) / rate,
          width,
          width * dice.between(0.3, 1),
          dice.oneOf(List.of(3.0, 100.0)),
          false);
    }
    return new JointStereo(
        dice.scaleBetween(500, 4500) / rate,
        dice.between(0.6, 1),
        dice.chance(0.6) ? 0 : dice.between(0, 0.5),
        dice.between(1.15, 1.5),
        dice.chance(0.7));
  }

  /** Returns the ears as they come out of the codec. */
  public Ears apply(Ears ears) {
    return ShortTimeFourier.filter(ears, FRAME, this::narrow);
  }

  private void narrow(float[] left, float[] right) {
    int edgeBin = (int) (edge * FRAME);
    for (int bin = 0; bin < FRAME / 2; ) {
      int end = (int) Math.max(bin + NARROWEST_BAND, bin * bandRatio);
      end = Math.min(end, bin < edgeBin ? edgeBin : FRAME / 2);
      narrow(left, right, 2 * bin, 2 * end, bin < edgeBin ? widthBelow : widthAbove);
      bin = end;
    }
  }

  private void narrow(float[] left, float[] right, int from, int to, double width) {
    double leftPower = dot(left, left, from, to);
    double rightPower = dot(right, right, from, to);
    double sumPower = leftPower + rightPower + 2 * dot(left, right, from, to);
    double pan = Math.max(-WIDEST_PAN, Math.min(WIDEST_PAN, (leftPower - rightPower) / sumPower));
    for (int i = from; i < to; i++) {
      double mid = (left[i] + right[i]) / 2;
      double side = pan * mid + width * (left[i] - mid - pan * mid);
      left[i] = (float) (mid + side);
      right[i] = (float) (mid - side);
    }
    if (keepsLevels) {
      scale(left, from, to, leftPower);
      scale(right, from, to, rightPower);
    }
  }

  private static void scale(float[] spectrum, int from, int to, double power) {
    float gain = (float) Math.sqrt(power / dot(spectrum, spectrum, from, to));
    for (int i = from; i < to; i++) {
      spectrum[i] *= gain;
    }
  }

  /** It is never quite zero, so that silence can be divided by. */
  private static double dot(float[] a, float[] b, int from, int to) {
    double sum = 1e-20;
    for (int i = from; i < to; i++) {
      sum += (double) a[i] * b[i];
    }
    return sum;
  }
}
