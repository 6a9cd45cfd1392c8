package org.harken.assembly.stream;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import org.harken.api.Cues;
import org.harken.api.Posteriors;
import org.harken.api.Ratemap;
import org.harken.api.SourceModel;
import org.harken.api.Window;

/**
 * What the streaming stages found in successive frames.
 *
 * @param cues the joined cues
 * @param ratemap the spectrum
 * @param posteriors with no frames until the localiser has run
 * @param yaws the head's yaw in each frame, in degrees
 */
public record Frames(Cues cues, Ratemap ratemap, Posteriors posteriors, double[] yaws) {
  static final Posteriors NO_POSTERIORS = new Posteriors(new float[0][][]);
  static final Frames NONE =
      new Frames(
          new Cues(new float[0][][]), new Ratemap(new float[0][]), NO_POSTERIORS, new double[0]);

  /** Returns the number of frames. */
  public int count() {
    return ratemap.frames();
  }

  /** Returns these frames heard with other yaws. */
  public Frames withYaws(double[] others) {
    return new Frames(cues, ratemap, posteriors, others);
  }

  /** Returns these frames as the later stages see them. */
  public Window window(int audibleBands, SourceModel target, SourceModel background) {
    return new Window(
        cues, ratemap, posteriors, audibleBands, HeadTurns.turn(yaws), target, background);
  }

  double lastYaw() {
    return yaws[yaws.length - 1];
  }

  /** Returns some of a window's frames. */
  static Window part(Window window, int from, int to) {
    Frames part =
        new Frames(window.cues(), window.ratemap(), window.posteriors(), new double[to])
            .slice(from, to);
    return new Window(
        part.cues,
        part.ratemap,
        part.posteriors,
        window.audibleBands(),
        window.turn(),
        window.target(),
        window.background());
  }

  Frames followedBy(Frames next) {
    return new Frames(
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
