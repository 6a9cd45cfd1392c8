package org.harken.lab.train;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.harken.acoustics.Dice;
import org.harken.api.Azimuth;
import org.harken.api.Cues;
import org.harken.api.Episode;
import org.harken.api.Layout;
import org.harken.api.Ratemap;
import org.harken.api.SourceModel;
import org.harken.api.Weights;
import org.harken.assembly.Periphery;
import org.harken.assembly.Wiring;
import org.harken.assembly.enrol.Fitter;
import org.harken.assembly.stream.Frames;
import org.harken.assembly.stream.Hearing;
import org.harken.assembly.stream.Intake;
import org.harken.lab.simulate.Cast;
import org.harken.lab.simulate.Known;
import org.harken.lab.simulate.Material;
import org.harken.lab.simulate.Scene;
import org.harken.lab.simulate.Scenes;
import org.harken.lab.simulate.WorldScenes;

/** The episodes for stages that are trained together: simulated streams, as features. */
final class Episodes implements Function<Dice, Episode> {
  private record Heard(
      Cues cues,
      Ratemap ratemap,
      int audibleBands,
      IntToDoubleFunction yaws,
      List<Source> sources,
      Enrolled target,
      Enrolled background)
      implements Episode {
    @Override
    public double yaw(int frame) {
      return yaws.applyAsDouble(frame);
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

  private record Rehearsed(SourceModel.Kind kind, OptionalInt identity, List<Ratemap> clips)
      implements Episode.Enrolled {}

  private final Periphery periphery;
  private final Layout layout;
  private final Scenes scenes;
  private final Fitter fitter;
  private final Map<Known, Episode.Enrolled> enrolled = new ConcurrentHashMap<>();

  Episodes(Wiring wiring, Material material, long seed) {
    periphery = wiring.periphery();
    layout = periphery.layout();
    scenes = WorldScenes.forStreams(material, new Cast(material, seed));
    fitter = Fitter.quick(wiring, seed);
  }

  @Override
  public Episode apply(Dice dice) {
    Scene scene = scenes.draw(dice);
    Frames mixture;
    try (Hearing hearing = new Hearing(layout)) {
      mixture = hearing.features(periphery, scene.mixture(layout.sampleRate()));
    }
    List<Ratemap> alone =
        scene.parts().stream().map(part -> Hearing.ratemap(periphery, part.sound())).toList();
    List<Episode.Source> sources = new ArrayList<>();
    for (int i = 0; i < alone.size(); i++) {
      sources.add(new HeardPart(scene.parts().get(i), layout, share(i, alone, mixture.ratemap())));
    }
    return new Heard(
        mixture.cues(),
        mixture.ratemap(),
        Intake.audibleBands(layout, scene.recorderRate()),
        frame -> scene.yaw().applyAsDouble(layout.middleOf(frame)),
        sources,
        enrolled.computeIfAbsent(scene.target(), this::rehearsed),
        enrolled.computeIfAbsent(scene.background(), this::rehearsed));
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

  private Episode.Enrolled rehearsed(Known known) {
    long seed = known.identity().orElse(0);
    return new Rehearsed(
        known.kind(),
        known.identity(),
        known.take().map(take -> fitter.inManyRooms(take.get(), seed)).orElse(List.of()));
  }
}
