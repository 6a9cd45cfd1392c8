package org.harken.lab.simulate;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.harken.acoustics.Ball;
import org.harken.acoustics.Band;
import org.harken.acoustics.Dice;
import org.harken.acoustics.Directions;
import org.harken.acoustics.Head;
import org.harken.acoustics.JointStereo;
import org.harken.acoustics.Listener;
import org.harken.acoustics.Mix;
import org.harken.acoustics.Rooms;
import org.harken.acoustics.Space;
import org.harken.acoustics.Wall;
import org.harken.api.Azimuth;
import org.harken.api.Ears;
import org.harken.api.SourceModel;

/**
 * Scenes of all that a listener may meet: any head, room and recorder, with sources at any height
 * that start, stop and move. Any direction is as likely as any other, so nothing can learn to
 * prefer the front.
 */
public final class WorldScenes implements Scenes {
  private static final int NARROW_RATE = 8000;
  private static final int MOST_TARGETS = 4;

  private static final int BALLS = 150;

  /** The chances of the {@link Head#ELEVATIONS}. The small ones hardly differ from none. */
  private static final double[] ELEVATION_CHANCES = {0.2, 0.03, 0.05, 0.2, 0.17, 0.35};

  private enum Use {
    STREAMS,
    WINDOWS,
    MIXTURES
  }

  private final List<Head> spheres;
  private final List<Supplier<Head>> balls;
  private final Material material;
  private final SourcePool pool;
  private final Use use;

  private WorldScenes(Material material, SourcePool pool, Use use) {
    this.material = material;
    this.pool = pool;
    this.use = use;
    spheres = material.heads().stream().filter(Head::hasElevations).distinct().toList();
    balls =
        IntStream.range(0, BALLS)
            .<Supplier<Head>>mapToObj(
                i ->
                    Suppliers.memoize(
                        () -> Ball.random(new Dice(pool.seed(), ~i)).head(material.rate())))
            .toList();
  }

  /** Returns the starts of streams, for stages that remember. */
  public static Scenes forStreams(Material material, SourcePool pool) {
    return new WorldScenes(material, pool, Use.STREAMS);
  }

  /**
   * Returns scenes that one answer describes: they are short, and one target at most stands still.
   */
  public static Scenes forWindows(Material material, SourcePool pool) {
    return new WorldScenes(material, pool, Use.WINDOWS);
  }

  /** Returns scenes whose first source is the one target, and is to be extracted. */
  public static Scenes forMixtures(Material material, SourcePool pool) {
    return new WorldScenes(material, pool, Use.MIXTURES);
  }

  @Override
  public Scene draw(Dice dice) {
    double seconds =
        switch (use) {
          case WINDOWS ->
              dice.weighted(
                  List.of(dice.between(0.1, 0.5), dice.between(0.5, 3), 2.0), 0.06, 0.39, 0.55);
          case STREAMS -> dice.weighted(List.of(2.02, 3.52, 7.02), 0.42, 0.44, 0.14);
          case MIXTURES -> dice.between(2, 4.4);
        };
    boolean hasPinnae = dice.chance(0.96);
    boolean offPlane = dice.chance(0.22);
    List<Head> heads =
        !hasPinnae
            ? List.of(dice.oneOf(balls).get())
            : offPlane && !spheres.isEmpty() ? spheres : material.heads();
    Listener listener =
        Listener.random(heads, dice)
            .unbalanced(dice.chance(0.15) ? dice.between(-8, 8) : dice.normal(0.5));
    boolean turning = dice.chance(0.12);
    boolean walled = !turning && dice.chance(0.05);
    Optional<Wall> wall = Optional.empty();
    SceneAcoustics acoustics =
        new SceneAcoustics(listener, Space.any(dice), seconds, turning, dice);
    SceneSampler sampler =
        new SceneSampler(pool, seconds, use == Use.STREAMS ? MOST_TARGETS : 1, dice);
    ScenePlan plan = use == Use.MIXTURES ? sampler.writeMixture() : sampler.write();
    Band band = Band.random(dice, material.rate());
    UnaryOperator<Ears> recorder = dice.chance(0.08) ? band::apply : ears -> ears;

    List<Scene.Part> parts = new ArrayList<>();
    List<Azimuth> taken = new ArrayList<>();
    Ears ambience = Ears.silence(acoustics.length());
    for (ScenePlan.Event event : plan.events()) {
      float[] dry = perform(event, acoustics, dice);
      if (!event.isTarget() && dice.chance(0.06)) {
        Mix.add(acoustics.diffuse(dry), 1, ambience, 0);
        continue;
      }
      Azimuth start = Directions.apartFrom(taken, dice);
      taken.add(start);
      boolean walks =
          use != Use.WINDOWS && dice.chance(event.isTarget() && use == Use.STREAMS ? 0.2 : 0.08);
      DoubleFunction<Azimuth> path = walks ? Directions.walk(start, seconds, dice) : time -> start;
      wall = walled && wall.isEmpty() ? Optional.of(Wall.random(start, dice)) : wall;
      Ears sound = acoustics.direct(dry, path, responses(listener, offPlane, wall, dice));
      Mix.add(acoustics.reverberation(dry, path.apply(seconds / 2)), 1, sound, 0);
      parts.add(
          new Scene.Part(
              recorder.apply(sound),
              acoustics.fromHead(path),
              acoustics.activity(dry, event.decibels()),
              event.isTarget(),
              event.source().identity()));
    }
    // Noise would be a target to one who listens for anything, but it has no direction.
    if (plan.target().kind() != SourceModel.Kind.ANYTHING
        && dice.chance(plan.events().size() > 1 ? 0.12 : 0.35)) {
      Mix.add(
          acoustics.noiseField(
              plan.events().size() > 1 ? dice.between(-15, -3) : dice.between(-10, 10)),
          1,
          ambience,
          0);
    }
    if (plan.events().isEmpty() || dice.chance(0.55)) {
      Mix.add(acoustics.hiss(dice.between(-60, -18)), 1, ambience, 0);
    }
    return new Scene(
        parts,
        recorder.apply(ambience),
        acoustics.yaw(),
        dice.chance(0.05) ? JointStereo.random(dice, material.rate())::apply : ears -> ears,
        dice.chance(0.03) ? NARROW_RATE : material.rate(),
        plan.target(),
        plan.background());
  }

  /** Returns how one source reaches the ears from each azimuth, by its height and distance. */
  private static Function<Azimuth, Ears> responses(
      Listener level, boolean offPlane, Optional<Wall> wall, Dice dice) {
    Listener listener =
        offPlane && dice.chance(0.87)
            ? level.elevated(dice.weighted(Head.ELEVATIONS, ELEVATION_CHANCES))
            : level;
    double metres = dice.chance(0.05) ? dice.scaleBetween(0.22, 0.8) : Double.POSITIVE_INFINITY;
    Function<Azimuth, Ears> direct =
        azimuth -> Rooms.near(Rooms.direct(listener, azimuth), azimuth, metres);
    return azimuth ->
        wall.map(near -> near.addTo(direct, azimuth, level.head().rate()))
            .orElseGet(() -> direct.apply(azimuth));
  }

  private float[] perform(ScenePlan.Event event, SceneAcoustics acoustics, Dice dice) {
    int from = acoustics.sampleAt(event.from());
    float[] sound =
        event.source().voice().play(Math.max(1, acoustics.sampleAt(event.to()) - from), dice);
    if (dice.chance(event.isTarget() ? 0.08 : 0.04)) {
      sound = Band.random(dice, material.rate()).apply(sound);
    }
    int fade = Math.min(sound.length / 2, (int) (material.rate() * dice.scaleBetween(0.001, 0.03)));
    for (int n = 0; n < fade; n++) {
      sound[n] *= (float) n / fade;
      sound[sound.length - 1 - n] *= (float) n / fade;
    }
    float[] dry = new float[acoustics.dryLength()];
    Mix.add(Mix.atLevel(sound, event.decibels()), 1, dry, from);
    return dry;
  }
}
