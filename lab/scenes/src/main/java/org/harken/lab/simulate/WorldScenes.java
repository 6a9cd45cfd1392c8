package org.harken.lab.simulate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.harken.acoustics.Band;
import org.harken.acoustics.Dice;
import org.harken.acoustics.Directions;
import org.harken.acoustics.Listener;
import org.harken.acoustics.Mix;
import org.harken.acoustics.Space;
import org.harken.api.Azimuth;
import org.harken.api.Ears;
import org.harken.api.SourceModel;

/**
 * Scenes of all that a listener may meet: any head, room and recorder, with sources that start,
 * stop and move. Any direction is as likely as any other, so nothing can learn to prefer the front.
 */
public final class WorldScenes implements Scenes {
  private static final int NARROW_RATE = 8000;
  private static final int MOST_TARGETS = 4;

  private final Material material;
  private final Cast cast;
  private final boolean oneAnswer;

  private WorldScenes(Material material, Cast cast, boolean oneAnswer) {
    this.material = material;
    this.cast = cast;
    this.oneAnswer = oneAnswer;
  }

  /** Returns the starts of streams, for stages that remember. */
  public static Scenes forStreams(Material material, Cast cast) {
    return new WorldScenes(material, cast, false);
  }

  /**
   * Returns scenes that one answer describes: they are short, and one target at most stands still.
   */
  public static Scenes forWindows(Material material, Cast cast) {
    return new WorldScenes(material, cast, true);
  }

  @Override
  public Scene draw(Dice dice) {
    double seconds =
        oneAnswer
            ? dice.weighted(
                List.of(dice.between(0.1, 0.5), dice.between(0.5, 3), 2.0), 0.06, 0.39, 0.55)
            : dice.weighted(List.of(2.02, 3.52, 7.02), 0.42, 0.44, 0.14);
    Listener listener =
        Listener.random(material.heads(), dice)
            .unbalanced(dice.chance(0.15) ? dice.between(-8, 8) : dice.normal(0.5));
    Staging staging = new Staging(listener, Space.any(dice), seconds, dice.chance(0.12), dice);
    Script script = new Playwright(cast, seconds, oneAnswer ? 1 : MOST_TARGETS, dice).write();
    Band band = Band.random(dice, material.rate());
    UnaryOperator<Ears> recorder = dice.chance(0.08) ? band::apply : ears -> ears;

    List<Scene.Part> parts = new ArrayList<>();
    List<Azimuth> taken = new ArrayList<>();
    Ears ambience = Ears.silence(staging.length());
    for (Script.Role role : script.roles()) {
      float[] dry = perform(role, staging, dice);
      if (!role.isTarget() && dice.chance(0.06)) {
        Mix.add(staging.diffuse(dry), 1, ambience, 0);
        continue;
      }
      Azimuth start = Directions.apartFrom(taken, dice);
      taken.add(start);
      boolean walks = !oneAnswer && dice.chance(role.isTarget() ? 0.2 : 0.08);
      DoubleFunction<Azimuth> path = walks ? Directions.walk(start, seconds, dice) : time -> start;
      Ears sound = staging.direct(dry, path);
      Mix.add(staging.reverberation(dry, path.apply(seconds / 2)), 1, sound, 0);
      parts.add(
          new Scene.Part(
              recorder.apply(sound),
              staging.fromHead(path),
              staging.activity(dry, role.decibels()),
              role.isTarget(),
              role.member().identity()));
    }
    // Noise would be a target to one who listens for anything, but it has no direction.
    if (script.target().kind() != SourceModel.Kind.ANYTHING
        && dice.chance(script.roles().size() > 1 ? 0.12 : 0.35)) {
      Mix.add(
          staging.noiseField(
              script.roles().size() > 1 ? dice.between(-15, -3) : dice.between(-10, 10)),
          1,
          ambience,
          0);
    }
    if (script.roles().isEmpty() || dice.chance(0.55)) {
      Mix.add(staging.hiss(dice.between(-60, -18)), 1, ambience, 0);
    }
    return new Scene(
        parts,
        recorder.apply(ambience),
        staging.yaw(),
        dice.chance(0.03) ? NARROW_RATE : material.rate(),
        script.target(),
        script.background());
  }

  private float[] perform(Script.Role role, Staging staging, Dice dice) {
    int from = staging.sampleAt(role.from());
    float[] sound =
        role.member().voice().play(Math.max(1, staging.sampleAt(role.to()) - from), dice);
    if (dice.chance(role.isTarget() ? 0.08 : 0.04)) {
      sound = Band.random(dice, material.rate()).apply(sound);
    }
    int fade = Math.min(sound.length / 2, (int) (material.rate() * dice.scaleBetween(0.001, 0.03)));
    for (int n = 0; n < fade; n++) {
      sound[n] *= (float) n / fade;
      sound[sound.length - 1 - n] *= (float) n / fade;
    }
    float[] dry = new float[staging.dryLength()];
    Mix.add(Mix.atLevel(sound, role.decibels()), 1, dry, from);
    return dry;
  }
}
