package org.harken.engine.rig;

import com.google.common.primitives.Floats;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.harken.acoustics.Mix;
import org.harken.api.Ears;

/**
 * What a rig's wiring does to its two channels, and so what must be undone.
 *
 * @param gain the dB by which the first is the louder
 * @param lead the seconds by which it is the earlier
 * @param inverted whether one is upside down
 * @param swapped whether the first is the right ear
 * @param learned what the localiser has learned of this rig
 */
public record Wires(double gain, double lead, boolean inverted, boolean swapped, Learned learned) {
  /** A rig that was learned needs no head. */
  public enum Learned {
    /** The localiser is as it was trained. */
    NOTHING,
    /** Only the side, for the rig hears front and back alike. */
    SIDES,
    /** Every direction. */
    ALL_ROUND;

    /** Returns what is learned of a rig that can or can't tell front from back. */
    public static Learned of(boolean tellsFrontFromBack) {
      return tellsFrontFromBack ? ALL_ROUND : SIDES;
    }
  }

  /** A rig that needs nothing undone. */
  public static final Wires SOUND = new Wires(0, 0, false, false, Learned.NOTHING);

  /** The taps on each side of a filter that delays by a fraction of a sample. */
  private static final int REACH = 12;

  /** Returns this wiring of a rig that has been learned. */
  public Wires with(Learned now) {
    return new Wires(gain, lead, inverted, swapped, now);
  }

  /** Returns what mends one stream, block by block. It may make both ears up to 1.5 ms late. */
  public UnaryOperator<Ears> mender(int rate) {
    if (gain == 0 && lead == 0 && !inverted && !swapped) {
      return UnaryOperator.identity();
    }
    Delay first = new Delay(Math.max(0, lead) * rate, Mix.gain(-gain / 2));
    Delay second = new Delay(Math.max(0, -lead) * rate, Mix.gain(gain / 2) * (inverted ? -1 : 1));
    return block -> {
      Ears mended = new Ears(first.next(block.left()), second.next(block.right()));
      return swapped ? new Ears(/* left= */ mended.right(), /* right= */ mended.left()) : mended;
    };
  }

  private static final class Delay {
    private final float[] taps = new float[2 * REACH + 1];
    private float[] past;

    Delay(double samples, double factor) {
      past = new float[(int) samples + taps.length - 1];
      for (int i = 0; i < taps.length; i++) {
        double angle = Math.PI * (REACH - i - samples % 1);
        double taper = Math.pow(Math.cos(angle / (2 * REACH + 2)), 2);
        taps[i] = (float) (factor * taper * (angle == 0 ? 1 : Math.sin(angle) / angle));
      }
    }

    float[] next(float[] block) {
      float[] all = Floats.concat(past, block);
      float[] out = new float[block.length];
      for (int i = 0; i < taps.length; i++) {
        for (int n = 0; n < out.length; n++) {
          out[n] += taps[i] * all[n + i];
        }
      }
      past = Arrays.copyOfRange(all, block.length, all.length);
      return out;
    }
  }
}
