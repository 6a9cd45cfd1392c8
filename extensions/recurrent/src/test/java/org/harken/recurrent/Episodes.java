package org.harken.recurrent;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

  static Episode episode(long seed, Layout layout) {
    Random random = new Random(seed);
    int bands = layout.bands();
    float[][][] cues = new float[FRAMES][][];
    Arrays.setAll(cues, frame -> values(bands, layout.cueCount(), -1, 1, random));
    Episode.Source source =
        new Still(
            true,
            OptionalInt.of(7),
            new Azimuth(40),
            new Weights(values(FRAMES, bands, 0.5f, 1, random)));
    return new Turning(
        new Cues(cues),
        ratemap(bands, random),
        bands,
        List.of(source),
        new Voice(SourceModel.Kind.SPEECH, OptionalInt.of(7), List.of(ratemap(bands, random))),
        new Voice(SourceModel.Kind.OTHER, OptionalInt.of(8), List.of(ratemap(bands, random))));
  }

  static Episode with(Episode episode, Cues cues) {
    return new Turning(
        cues,
        episode.ratemap(),
        episode.audibleBands(),
        episode.sources(),
        episode.target(),
        episode.background());
  }

  static TrainingExample example(long seed) {
    return withEarlier(trainer().study(episode(seed, LAYOUT)));
  }

  /** Returns an example whose true shares are also the earlier weights. */
  static TrainingExample withEarlier(TrainingExample example) {
    return example.with(
        new TrainingExample.OtherStages(
            Optional.of(example.sources().get(0).share()), Optional.empty(), Optional.empty()));
  }

  static RecurrentTrainer trainer() {
    return new RecurrentTrainer(LAYOUT, 0.005, Map.of(), Optional.empty());
  }

  static Model untrained() {
    return trainer().start(List.of(example(1)), 1);
  }

  /** Returns a model after one step, which moves the layers that start at zero. */
  static Model withAllLayers(Model model) {
    return trainer().improve(model, List.of(example(1)), 0, 1);
  }

  static Ratemap ratemap(Random random) {
    return ratemap(LAYOUT.bands(), random);
  }

  private static Ratemap ratemap(int bands, Random random) {
    return new Ratemap(values(FRAMES, bands, -12, -6, random));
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
