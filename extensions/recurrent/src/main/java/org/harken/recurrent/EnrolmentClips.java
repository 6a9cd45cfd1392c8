package org.harken.recurrent;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.harken.api.Model;
import org.harken.api.Ratemap;
import org.harken.api.SourceModel;
import org.harken.api.Tensor;

/**
 * The ratemaps that a source was enrolled from. A source model keeps these and not a {@link
 * SourceEmbedding}, so it serves any network that is trained later.
 */
final class EnrolmentClips {
  private static final String LEVELS = "recurrent.levels";
  private static final String LENGTHS = "recurrent.lengths";
  private static final int MOST_CLIPS = 10;
  private static final double GOLDEN_RATIO = 1.6180339887;

  private EnrolmentClips() {}

  /** Tells whether a source is one voice or sound. Any talker and any sound need no enrolment. */
  static boolean isNeeded(SourceModel.Kind kind) {
    return kind == SourceModel.Kind.SPEECH || kind == SourceModel.Kind.OTHER;
  }

  /** Returns the tensors that keep some of the clips, spread over all of them. */
  static Map<String, Tensor> tensors(List<Ratemap> clips, int bands) {
    // The list repeats a take, so an even stride might meet the same seconds every time.
    int[] kept =
        IntStream.iterate(0, i -> i + 1)
            .map(i -> (int) (i * GOLDEN_RATIO % 1 * clips.size()))
            .distinct()
            .limit(Math.min(MOST_CLIPS, clips.size()))
            .sorted()
            .toArray();
    float[] lengths = new float[kept.length];
    List<float[]> frames = new ArrayList<>();
    for (int i = 0; i < lengths.length; i++) {
      Ratemap clip = clips.get(kept[i]);
      lengths[i] = clip.frames();
      frames.addAll(Arrays.asList(clip.values()));
    }
    FloatBuffer levels = FloatBuffer.allocate(frames.size() * bands);
    frames.forEach(levels::put);
    return Map.of(
        LEVELS,
        Tensor.of(levels.array(), frames.size(), bands),
        LENGTHS,
        Tensor.of(lengths, lengths.length));
  }

  /** Returns the clips that a source model keeps. */
  static List<Ratemap> clips(SourceModel source, int bands) {
    if (!isNeeded(source.kind())) {
      return List.of();
    }
    Model model = source.model();

    Tensor levels = model.tensor(LEVELS, Model.ANY, bands);
    FloatBuffer values = FloatBuffer.wrap(levels.values());
    List<Ratemap> clips = new ArrayList<>();
    for (float length : model.tensor(LENGTHS, Model.ANY).values()) {
      if (length < 1 || length * bands > values.remaining()) {
        throw model.damaged(LENGTHS + " does not fit the " + levels.length(0) + " frames");
      }
      float[][] frames = new float[(int) length][bands];
      Arrays.stream(frames).forEach(values::get);
      clips.add(new Ratemap(frames));
    }
    return clips;
  }

  /**
   * Returns the {@link LevelFeatures} of all the clips' frames, each clip heard as a new stream.
   */
  static float[][] levels(List<Ratemap> clips, BandPooling pooling) {
    return clips.stream()
        .flatMap(
            clip -> Arrays.stream(new LevelFeatures(pooling.bands()).next(pooling.pooled(clip))))
        .toArray(float[][]::new);
  }

  /** Returns some frames at even strides, from any one on and round to it again. */
  static float[][] sample(float[][] frames, int first) {
    int count = Math.min(Format.TEMPLATE_FRAMES, frames.length);
    return IntStream.range(0, count)
        .mapToObj(
            i -> frames[Math.floorMod((long) first + i * frames.length / count, frames.length)])
        .toArray(float[][]::new);
  }
}
