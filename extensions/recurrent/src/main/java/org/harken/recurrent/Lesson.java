package org.harken.recurrent;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.harken.api.Episode;
import org.harken.api.Example;
import org.harken.api.Layout;
import org.harken.api.Ratemap;
import org.harken.api.SourceModel;
import org.harken.api.Window;

/**
 * Every second frame of an episode, with its truth.
 *
 * @param cues indexed [frame][band][cue]
 * @param levels the frames' {@link Levels}
 * @param heard 1 for each bin that holds sound
 * @param sources the truth of each
 * @param steps the truth after each step of the ring
 * @param target what is listened for
 * @param background what else is expected
 */
record Lesson(
    float[][][] cues,
    float[][] levels,
    float[][] heard,
    List<Source> sources,
    List<Step> steps,
    Enrolled target,
    Enrolled background) {
  /** A source's azimuth on the grid in each frame, and its share of each bin. */
  record Source(boolean isTarget, OptionalInt identity, int[] cells, float[][] share) {}

  /** The {@link Levels} of some frames that a source was enrolled from. */
  record Enrolled(SourceModel.Kind kind, OptionalInt identity, float[][] levels) {}

  static Lesson of(Episode episode, Layout layout) {
    int bands = layout.bands();
    int[] frames = frames(episode.ratemap());
    float[][] levels = chosen(new Levels(bands).next(episode.ratemap()), frames);
    return new Lesson(
        chosen(episode.cues().values(), frames),
        levels,
        Levels.heard(levels, episode.audibleBands()),
        episode.sources().stream().map(source -> source(source, frames)).toList(),
        Step.all(episode, frames, layout),
        enrolled(episode.target(), bands, Arrays.hashCode(episode.ratemap().values()[0])),
        enrolled(episode.background(), bands, 0));
  }

  /** Returns the lesson of one source alone, which only the localiser can learn from. */
  static Lesson of(Example example, Layout layout) {
    Window window = example.window();
    int[] frames = frames(window.ratemap());
    float[][] levels = chosen(new Levels(layout.bands()).next(window.ratemap()), frames);
    float[][] heard = Levels.heard(levels, window.audibleBands());
    int[] cells = new int[frames.length];
    Arrays.fill(cells, DirectionNet.GRID.nearest(example.azimuth().orElseThrow()));
    Enrolled anything =
        new Enrolled(SourceModel.Kind.ANYTHING, OptionalInt.empty(), new float[0][]);
    return new Lesson(
        chosen(window.cues().values(), frames),
        levels,
        heard,
        List.of(new Source(true, OptionalInt.empty(), cells, heard)),
        List.of(),
        anything,
        anything);
  }

  private static int[] frames(Ratemap ratemap) {
    return IntStream.range(0, ratemap.frames() / Stride.LENGTH)
        .map(i -> Stride.LENGTH * i + 1)
        .toArray();
  }

  private static Source source(Episode.Source source, int[] frames) {
    return new Source(
        source.isTarget(),
        source.identity(),
        Arrays.stream(frames).map(at -> DirectionNet.GRID.nearest(source.azimuth(at))).toArray(),
        chosen(source.share().values(), frames));
  }

  private static Enrolled enrolled(Episode.Enrolled source, int bands, int seed) {
    float[][] all = Rehearsal.levels(source.clips(), bands);
    return new Enrolled(source.kind(), source.identity(), Rehearsal.sample(all, seed));
  }

  private static <T> T[] chosen(T[] rows, int[] indices) {
    T[] chosen = Arrays.copyOf(rows, indices.length);
    Arrays.setAll(chosen, i -> rows[indices[i]]);
    return chosen;
  }
}
