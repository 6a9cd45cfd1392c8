package org.harken.assembly.stream;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import org.harken.api.Cues;
import org.harken.api.Ears;
import org.harken.api.Layout;
import org.harken.api.Passage;
import org.harken.api.Posteriors;
import org.harken.api.Ratemap;
import org.harken.api.SourceModel;
import org.harken.api.Window;

/**
 * What the streaming stages found in successive frames.
 *
 * @param first the index of the first in its stream
 * @param sounds the samples of each
 * @param cues the joined cues
 * @param ratemap the spectrum
 * @param posteriors with no frames until the localiser has run
 * @param yaws the head's yaw in each frame, in degrees
 */
public record Frames(
    long first, Ears[] sounds, Cues cues, Ratemap ratemap, Posteriors posteriors, double[] yaws) {
  static final Posteriors NO_POSTERIORS = new Posteriors(new float[0][][]);
  static final Frames NONE =
      new Frames(
          0,
          new Ears[0],
          new Cues(new float[0][][]),
          new Ratemap(new float[0][]),
          NO_POSTERIORS,
          new double[0]);

  /** Returns the number of frames. */
  public int count() {
    return ratemap.frames();
  }

  /** Returns these frames heard with other yaws. */
  public Frames withYaws(double[] others) {
    return new Frames(first, sounds, cues, ratemap, posteriors, others);
  }

  Frames with(Posteriors others) {
    return new Frames(first, sounds, cues, ratemap, others, yaws);
  }

  /** Returns these frames as the later stages see them. */
  public Window window(int audibleBands, SourceModel target, SourceModel background) {
    return new Window(
        cues, ratemap, posteriors, audibleBands, HeadTurns.turn(yaws), target, background);
  }

  /** Returns these frames as they are seen with the bands and sources of another window. */
  Window windowLike(Window other) {
    return window(other.audibleBands(), other.target(), other.background());
  }

  Passage passage(Layout layout) {
    return new Passage(
        layout, first, yaws, () -> audio(layout.hop(), sounds[0].length() - layout.hop()));
  }

  /** Returns the samples up to where the next frame starts, and so many more. */
  Ears audio(int hop, int more) {
    Ears audio = Ears.silence(count() * hop + more);
    for (int i = 0; i < count(); i++) {
      int length = Math.min(sounds[i].length(), audio.length() - i * hop);
      System.arraycopy(sounds[i].left(), 0, audio.left(), i * hop, length);
      System.arraycopy(sounds[i].right(), 0, audio.right(), i * hop, length);
    }
    return audio;
  }

  /** Returns the head's yaw in the last frame. */
  public double lastYaw() {
    return yaws[yaws.length - 1];
  }

  Frames followedBy(Frames next) {
    return new Frames(
        count() == 0 ? next.first : first,
        join(sounds, next.sounds),
        new Cues(join(cuesShapedLike(next), next.cues.values())),
        new Ratemap(join(ratemap.values(), next.ratemap.values())),
        new Posteriors(join(posteriors.values(), next.posteriors.values())),
        Doubles.concat(yaws, next.yaws));
  }

  /** After a swap to cues of another size, the old ones mean nothing and are replaced by zeros. */
  private float[][][] cuesShapedLike(Frames next) {
    if (count() == 0 || next.count() == 0) {
      return cues.values();
    }
    float[][] example = next.cues.values()[0];
    return example[0].length == cues.values()[0][0].length
        ? cues.values()
        : new float[count()][example.length][example[0].length];
  }

  Frames slice(int from, int to) {
    return new Frames(
        first + from,
        Arrays.copyOfRange(sounds, from, to),
        new Cues(Arrays.copyOfRange(cues.values(), from, to)),
        new Ratemap(Arrays.copyOfRange(ratemap.values(), from, to)),
        new Posteriors(Arrays.copyOfRange(posteriors.values(), from, to)),
        Arrays.copyOfRange(yaws, from, to));
  }

  private static <T> T[] join(T[] first, T[] second) {
    T[] joined = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, joined, first.length, second.length);
    return joined;
  }
}
