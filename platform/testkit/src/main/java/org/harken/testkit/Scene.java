package org.harken.testkit;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.harken.api.Azimuth;
import org.harken.api.Cochleagram;
import org.harken.api.Cues;
import org.harken.api.Ears;
import org.harken.api.Framer;
import org.harken.api.Layout;
import org.harken.api.Posteriors;
import org.harken.api.Ratemap;
import org.harken.api.SourceModel;
import org.harken.api.Weights;
import org.harken.api.Window;

/**
 * Made-up output of every stage for one stretch of a stream, so that any stage can run alone. The
 * cues are random numbers, and the posteriors lean to one direction.
 */
record Scene(Layout layout, Ears ears, Cochleagram cells, Window window) {
  /** The frames in a whole scene. */
  static final int FRAMES = 40;

  static Scene noise(Layout layout, long seed) {
    Random random = new Random(seed);
    float[] sound = Signals.noise(seed, endOfFrames(layout, FRAMES));
    return of(
        layout, Signals.lateral(sound, random.nextInt(-8, 9), random.nextInt(-9, 10)), random);
  }

  static Scene silence(Layout layout) {
    Scene scene = of(layout, Ears.silence(endOfFrames(layout, FRAMES)), new Random(0));
    Arrays.setAll(
        scene.window.cues().values(), frame -> new float[layout.bands()][layout.cueCount()]);
    return scene;
  }

  /** Returns the number of samples that hold so many frames. */
  static int endOfFrames(Layout layout, int frames) {
    return layout.frameLength() + (frames - 1) * layout.hop();
  }

  private static Scene of(Layout layout, Ears ears, Random random) {
    Cochleagram cells = Signals.cochleagram(layout, ears);
    float[][] levels = new Framer(layout).push(cells, Scene::levels).toArray(float[][]::new);
    float[][][] cues = new float[FRAMES][layout.bands()][layout.cueCount()];
    float[][][] posteriors = new float[FRAMES][layout.bands()][];
    int direction = random.nextInt(layout.grid().size());
    for (int frame = 0; frame < FRAMES; frame++) {
      for (int band = 0; band < layout.bands(); band++) {
        for (int cue = 0; cue < layout.cueCount(); cue++) {
          cues[frame][band][cue] = random.nextFloat();
        }
        posteriors[frame][band] = leaning(layout.grid().size(), direction, random.nextDouble(0.9));
      }
    }
    SourceModel blank = SourceModel.of("blank", SourceModel.Kind.OTHER, layout, Map.of());
    Window window =
        new Window(
            new Cues(cues),
            new Ratemap(levels),
            new Posteriors(posteriors),
            layout.bands(),
            0,
            blank,
            blank);
    return new Scene(layout, ears, cells, window);
  }

  private static float[] levels(Cochleagram frame) {
    float[] levels = new float[frame.bands()];
    for (int band = 0; band < levels.length; band++) {
      double energy = 0;
      for (int n = 0; n < frame.length(); n++) {
        energy += Math.pow(frame.left(n, band) + frame.right(n, band), 2) / 4;
      }
      levels[band] = (float) Math.log(energy / frame.length() + Ratemap.SILENT_POWER);
    }
    return levels;
  }

  private static float[] leaning(int size, int direction, double share) {
    float[] logs = new float[size];
    Arrays.fill(logs, (float) Math.log((1 - share) / size));
    logs[direction] = (float) Math.log((1 - share) / size + share);
    return logs;
  }

  /** Returns the samples from {@code from} up to {@code to}, with the frames that they complete. */
  Scene slice(int from, int to) {
    int bands = layout.bands();
    int first = (int) layout.frames(from);
    int end = (int) layout.frames(to);
    return new Scene(
        layout,
        ears.slice(from, to),
        new Cochleagram(
            bands,
            Arrays.copyOfRange(cells.left(), from * bands, to * bands),
            Arrays.copyOfRange(cells.right(), from * bands, to * bands)),
        new Window(
            new Cues(Arrays.copyOfRange(window.cues().values(), first, end)),
            new Ratemap(Arrays.copyOfRange(window.ratemap().values(), first, end)),
            new Posteriors(Arrays.copyOfRange(window.posteriors().values(), first, end)),
            bands,
            0,
            window.target(),
            window.background()));
  }

  /** Returns this scene listened to for other sources. */
  Scene with(SourceModel target, SourceModel background) {
    return with(
        new Window(
            window.cues(),
            window.ratemap(),
            window.posteriors(),
            layout.bands(),
            0,
            target,
            background));
  }

  /** Returns this scene as from a low sample rate, which leaves the top bands without a vote. */
  Scene withAudibleBands(int audible) {
    float[] flat = leaning(layout.grid().size(), 0, 0);
    float[][][] posteriors = window.posteriors().values().clone();
    for (int frame = 0; frame < posteriors.length; frame++) {
      posteriors[frame] = posteriors[frame].clone();
      Arrays.fill(posteriors[frame], audible, layout.bands(), flat);
    }
    return with(
        new Window(
            window.cues(),
            window.ratemap(),
            new Posteriors(posteriors),
            audible,
            0,
            window.target(),
            window.background()));
  }

  private Scene with(Window other) {
    return new Scene(layout, ears, cells, other);
  }

  /** Returns the direction that the posteriors lean to. */
  Azimuth direction() {
    float[] bin = window.posteriors().values()[0][0];
    return layout
        .grid()
        .azimuth(
            IntStream.range(0, bin.length).reduce((a, b) -> bin[b] > bin[a] ? b : a).orElseThrow());
  }

  Weights ones() {
    return Weights.ones(window.frames(), layout.bands());
  }

  /** Returns a number that changes when any value in the scene does. */
  int checksum() {
    return Arrays.deepHashCode(
        new Object[] {
          ears.left(),
          ears.right(),
          cells.left(),
          cells.right(),
          window.cues().values(),
          window.ratemap().values(),
          window.posteriors().values()
        });
  }
}
