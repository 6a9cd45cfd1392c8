package org.harken.lab.train;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.harken.acoustics.Dice;
import org.harken.api.Azimuth;
import org.harken.api.Cues;
import org.harken.api.Episode;
import org.harken.api.Layout;
import org.harken.api.Posteriors;
import org.harken.api.Ratemap;
import org.harken.api.SourceModel;
import org.harken.api.Weights;
import org.harken.engine.chain.Periphery;
import org.harken.engine.enrolment.Fitter;
import org.harken.engine.stream.Frames;
import org.harken.engine.stream.Hearing;
import org.harken.lab.simulate.KnownSource;
import org.harken.lab.simulate.Material;
import org.harken.lab.simulate.Scene;
import org.harken.lab.simulate.Scenes;
import org.harken.lab.simulate.SourcePool;
import org.harken.lab.simulate.WorldScenes;
import org.harken.spi.Configuration;

/** The episodes for stages that are trained together: simulated streams, as features. */
final class Episodes implements Function<Dice, Episode> {
  private record Heard(
      Scene scene,
      Frames frames,
      OtherStages others,
      long seed,
      List<Source> sources,
      Enrolled target,
      Enrolled background)
      implements Episode {
    @Override
    public Cues cues() {
      return frames.cues();
    }

    @Override
    public Ratemap ratemap() {
      return frames.ratemap();
    }

    @Override
    public Optional<Weights> earlierWeights() {
      return others.earlierWeights(scene);
    }

    @Override
    public Optional<Weights> otherWeights() {
      return others.otherWeights(this, scene, new Dice(seed, 0));
    }

    @Override
    public Optional<Posteriors> otherPosteriors() {
      return others.otherPosteriors(scene, new Dice(seed, 1));
    }

    @Override
    public double yaw(int frame) {
      return scene.yaw().applyAsDouble(frames.layout().middleOf(frame));
    }

    @Override
    public int audibleBands() {
      return frames.audibleBands();
    }
  }

  private record HeardPart(Scene.Part part, Layout layout, Weights share)
      implements Episode.Source {
    @Override
    public boolean isTarget() {
      return part.isTarget();
    }

    @Override
    public OptionalInt identity() {
      return part.identity();
    }

    @Override
    public Azimuth azimuth(int frame) {
      return part.azimuth().apply(layout.middleOf(frame));
    }

    @Override
    public boolean sounds(int frame) {
      return part.sounds().test(layout.middleOf(frame));
    }
  }

  private record EnrolledClips(SourceModel.Kind kind, OptionalInt identity, List<Ratemap> clips)
      implements Episode.Enrolled {}

  private final Periphery periphery;
  private final Layout layout;
  private final Scenes scenes;
  private final Fitter fitter;
  private final OtherStages others;
  private final Map<KnownSource, Episode.Enrolled> enrolled = new ConcurrentHashMap<>();

  Episodes(Configuration configuration, Material material, long seed) {
    periphery = configuration.periphery();
    layout = periphery.layout();
    scenes = WorldScenes.forStreams(material, new SourcePool(material, seed));
    fitter = Fitter.quick(periphery, configuration::enrol, seed);
    others = new OtherStages(configuration, known -> enrolled(known).clips());
  }

  @Override
  public Episode apply(Dice dice) {
    Scene scene = scenes.draw(dice);
    Frames mixture =
        Hearing.of(periphery, scene.mixture(layout.sampleRate())).recordedAt(scene.recorderRate());
    List<Ratemap> alone =
        scene.parts().stream().map(part -> Hearing.ratemap(periphery, part.sound())).toList();
    List<Episode.Source> sources = new ArrayList<>();
    for (int i = 0; i < alone.size(); i++) {
      sources.add(new HeardPart(scene.parts().get(i), layout, share(i, alone, mixture.ratemap())));
    }
    return new Heard(
        scene,
        mixture,
        others,
        dice.seed(),
        sources,
        enrolled(scene.target()),
        enrolled(scene.background()));
  }

  /**
   * What the mixture has beyond its parts is the ambience, which so needs no analysis of its own.
   */
  private static Weights share(int index, List<Ratemap> parts, Ratemap mixture) {
    float[][] share = new float[mixture.frames()][];
    for (int frame = 0; frame < share.length; frame++) {
      share[frame] = new float[mixture.values()[frame].length];
      for (int band = 0; band < share[frame].length; band++) {
        float own = parts.get(index).values()[frame][band];
        double all = 0;
        for (Ratemap part : parts) {
          all += Math.exp(part.values()[frame][band] - own);
        }
        share[frame][band] =
            (float) (1 / Math.max(all, Math.exp(mixture.values()[frame][band] - own)));
      }
    }
    return new Weights(share);
  }

  private Episode.Enrolled enrolled(KnownSource known) {
    return enrolled.computeIfAbsent(known, this::recorded);
  }

  private Episode.Enrolled recorded(KnownSource known) {
    long seed = known.identity().orElse(0);
    return new EnrolledClips(
        known.kind(),
        known.identity(),
        known.take().map(take -> fitter.inManyRooms(take.get(), seed)).orElse(List.of()));
  }
}
