package org.harken.recurrent;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import org.harken.api.Azimuth;
import org.harken.api.Cues;
import org.harken.api.Episode;
import org.harken.api.Layout;
import org.harken.api.Model;
import org.harken.api.Ratemap;
import org.harken.api.SourceModel;
import org.harken.api.Weights;
import org.harken.testkit.Signals;

/** Made-up episodes of random features, and an untrained model for them. */
final class Episodes {
  static final Layout LAYOUT = Signals.layout().withCues("ccf-ild", 34);
  private static final int FRAMES = 40;

  private record Still(boolean isTarget, OptionalInt identity, Azimuth place, Weights share)
      implements Episode.Source {
    @Override
    public Azimuth azimuth(int frame) {
      return place;
    }

    @Override
    public boolean sounds(int frame) {
      return true;
    }
  }

  private record Voice(SourceModel.Kind kind, OptionalInt identity, List<Ratemap> clips)
      implements Episode.Enrolled {}

  private record Turning(
      Cues cues,
      Ratemap ratemap,
      int audibleBands,
      List<Source> sources,
      Enrolled target,
      Enrolled background)
      implements Episode {
    @Override
    public double yaw(int frame) {
      return frame / 2.0;
    }
  }

  private Episodes() {}

  static Lesson lesson(long seed) {
    Random random = new Random(seed);
    float[][][] cues = new float[FRAMES][][];
    Arrays.setAll(cues, frame -> values(LAYOUT.bands(), LAYOUT.cueCount(), -1, 1, random));
    Episode.Source source =
        new Still(
            true,
            OptionalInt.of(7),
            new Azimuth(40),
            new Weights(values(FRAMES, LAYOUT.bands(), 0.5f, 1, random)));
    Episode episode =
        new Turning(
            new Cues(cues),
            ratemap(random),
            LAYOUT.bands(),
            List.of(source),
            new Voice(SourceModel.Kind.SPEECH, OptionalInt.of(7), List.of(ratemap(random))),
            new Voice(SourceModel.Kind.OTHER, OptionalInt.of(8), List.of(ratemap(random))));
    return Lesson.of(episode, LAYOUT);
  }

  static Model untrained() {
    return new RecurrentTrainer(LAYOUT, Map.of()).start(List.of(lesson(1)), 1);
  }

  static Ratemap ratemap(Random random) {
    return new Ratemap(values(FRAMES, LAYOUT.bands(), -12, -6, random));
  }

  private static float[][] values(int rows, int columns, float from, float to, Random random) {
    float[][] values = new float[rows][columns];
    for (float[] row : values) {
      for (int i = 0; i < columns; i++) {
        row[i] = random.nextFloat(from, to);
      }
    }
    return values;
  }
}
