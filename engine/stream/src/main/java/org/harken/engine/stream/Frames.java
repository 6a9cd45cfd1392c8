package org.harken.engine.stream;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Longs;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.harken.api.Azimuth;
import org.harken.api.Cues;
import org.harken.api.Ears;
import org.harken.api.Example;
import org.harken.api.Layout;
import org.harken.api.Passage;
import org.harken.api.Posteriors;
import org.harken.api.Ratemap;
import org.harken.api.SourceModel;
import org.harken.api.Weights;
import org.harken.api.Window;

/**
 * What the streaming stages found in successive frames.
 *
 * @param layout that they have
 * @param audibleBands how many bands, from the lowest, the stream's rate can fill
 * @param first the index of the first in its stream
 * @param sounds the samples of each
 * @param cues the joined cues
 * @param ratemap the spectrum
 * @param posteriors with no frames until the localiser has run
 * @param yaws the head's yaw in each frame, in degrees
 */
public record Frames(
    Layout layout,
    int audibleBands,
    long first,
    Ears[] sounds,
    Cues cues,
    Ratemap ratemap,
    Posteriors posteriors,
    double[] yaws) {
  static final Frames NONE = of(Layout.NONE, 0, List.of(), new float[0][][], new float[0][]);

  private static final double UNDER_THE_FLOOR = Math.log(Ratemap.SILENT_POWER) - 0.01;

  /** Returns features as a still head hears them in all bands. */
  static Frames of(
      Layout layout, long first, List<Ears> sounds, float[][][] cues, float[][] levels) {
    return new Frames(
        layout,
        layout.bands(),
        first,
        sounds.toArray(Ears[]::new),
        new Cues(cues),
        new Ratemap(levels),
        new Posteriors(new float[0][][]),
        new double[levels.length]);
  }

  /** Returns the number of frames. */
  public int count() {
    return ratemap.frames();
  }

  /** Returns the index in the stream of the frame after the last. */
  long end() {
    return first + count();
  }

  /** Returns the seconds from the start of the stream to the middle of one of these frames. */
  public double timeOf(int frame) {
    return layout.middleOf(first + frame);
  }

  /** Returns the head's yaw in the last frame. */
  double lastYaw() {
    return yaws[yaws.length - 1];
  }

  /** Returns these frames from a recording at some rate in Hz, which may leave bands empty. */
  public Frames recordedAt(int rate) {
    return new Frames(
        layout, layout.audibleBands(rate), first, sounds, cues, ratemap, posteriors, yaws);
  }

  Frames withYaws(double[] otherYaws) {
    return new Frames(layout, audibleBands, first, sounds, cues, ratemap, posteriors, otherYaws);
  }

  Frames with(Layout withGrid, Posteriors others) {
    return new Frames(withGrid, audibleBands, first, sounds, cues, ratemap, others, yaws);
  }

  /** Returns these frames as the later stages see them. */
  public Window window(SourceModel target, SourceModel background) {
    return new Window(
        cues, ratemap, posteriors, audibleBands, HeadTurns.turn(yaws), target, background);
  }

  /** Returns features that a localiser is to learn from, with their truth. */
  public Example example(Optional<Azimuth> azimuth, Supplier<Weights> targetShare) {
    SourceModel any = SourceModel.of("any", SourceModel.Kind.ANYTHING, layout, Map.of());
    return new Example(
        window(any, any), Weights.ones(count(), layout.bands()), azimuth, targetShare);
  }

  /**
   * Tells whether a bin has anything to say: it is neither silent nor past the recording's rate.
   * One under the paper's floor was measured that deep.
   */
  boolean isHeard(int frame, int band) {
    float level = ratemap.values()[frame][band];
    return band < audibleBands
        && (level > Ratemap.SILENT_LEVEL || (level < UNDER_THE_FLOOR && !ratemap.isSilent(frame)));
  }

  boolean isSilent() {
    for (float[] levels : ratemap.values()) {
      for (int band = 0; band < audibleBands; band++) {
        if (levels[band] > Ratemap.SILENT_LEVEL) {
          return false;
        }
      }
    }
    return true;
  }

  Passage passage() {
    return new Passage(layout, first, yaws, () -> audio(layout.frameLength() - layout.hop()));
  }

  /** Returns the samples up to where the next frame starts, and so many more. */
  Ears audio(int more) {
    int hop = layout.hop();
    Ears audio = Ears.silence(count() * hop + more);
    for (int i = 0; i < count(); i++) {
      int length = Math.min(sounds[i].length(), audio.length() - i * hop);
      System.arraycopy(sounds[i].left(), 0, audio.left(), i * hop, length);
      System.arraycopy(sounds[i].right(), 0, audio.right(), i * hop, length);
    }
    return audio;
  }

  Frames followedBy(Frames next) {
    if (count() == 0 || next.count() == 0) {
      return count() == 0 ? next : this;
    }
    // After a swap to cues of another size, the old ones mean nothing and are replaced by zeros.
    float[][][] ownCues =
        layout.cueCount() == next.layout.cueCount()
            ? cues.values()
            : new float[count()][layout.bands()][next.layout.cueCount()];
    return new Frames(
        next.layout,
        next.audibleBands,
        first,
        join(sounds, next.sounds),
        new Cues(join(ownCues, next.cues.values())),
        new Ratemap(join(ratemap.values(), next.ratemap.values())),
        new Posteriors(join(posteriors.values(), next.posteriors.values())),
        Doubles.concat(yaws, next.yaws));
  }

  /** Returns those from one index in the stream up to another, as far as there are any. */
  Frames between(long fromFrame, long toFrame) {
    int from = (int) Longs.constrainToRange(fromFrame - first, 0, count());
    int to = (int) Longs.constrainToRange(toFrame - first, from, count());
    return new Frames(
        layout,
        audibleBands,
        first + from,
        Arrays.copyOfRange(sounds, from, to),
        new Cues(Arrays.copyOfRange(cues.values(), from, to)),
        new Ratemap(Arrays.copyOfRange(ratemap.values(), from, to)),
        new Posteriors(Arrays.copyOfRange(posteriors.values(), from, to)),
        Arrays.copyOfRange(yaws, from, to));
  }

  Frames from(long frame) {
    return between(frame, end());
  }

  static <T> T[] join(T[] first, T[] second) {
    T[] joined = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, joined, first.length, second.length);
    return joined;
  }
}
