package org.harken.lab.simulate;

import java.util.List;
import org.harken.acoustics.Dice;
import org.harken.acoustics.Directions;
import org.harken.acoustics.Head;
import org.harken.acoustics.Listener;
import org.harken.acoustics.Mix;
import org.harken.acoustics.Space;
import org.harken.api.Azimuth;
import org.harken.api.Ears;

/**
 * Short scenes in simulated rooms, for a localiser that is trained alone. The head is at rest, the
 * target is mostly alone, and only its direct sound counts as its own.
 */
public final class RoomScenes implements Scenes {
  private static final double SECONDS = 0.5;

  private final Material material;
  private final SourcePool pool;

  /** Takes the sources from a cast of the same material. */
  public RoomScenes(Material material, SourcePool pool) {
    this.material = material;
    this.pool = pool;
  }

  @Override
  public Scene draw(Dice dice) {
    Azimuth azimuth = Head.GRID.azimuth(dice.inTurn(Head.GRID.size()));
    // A localiser meets each listener and room from all round. Otherwise an azimuth that chanced on
    // more large heads than its neighbour would seem to differ from it by that.
    Dice setting = dice.sharedInTurn(Head.GRID.size());
    SceneAcoustics acoustics =
        new SceneAcoustics(
            Listener.random(material.heads(), setting),
            Space.ordinary(setting),
            SECONDS,
            false,
            dice);
    float[] dry =
        play(dice.chance(0.75) ? pool.talker(dice) : pool.sound(dice), 0, acoustics, dice);
    Ears rest = acoustics.reverberation(dry, azimuth);
    if (dice.chance(0.4)) {
      float[] masker =
          play(
              dice.chance(0.4) ? pool.talker(dice) : pool.sound(dice),
              dice.between(-12, 3),
              acoustics,
              dice);
      Azimuth place = Directions.apartFrom(List.of(azimuth), dice);
      Mix.add(acoustics.direct(masker, time -> place), 1, rest, 0);
      Mix.add(acoustics.reverberation(masker, place), 1, rest, 0);
    }
    if (dice.chance(0.4)) {
      Mix.add(acoustics.hiss(dice.between(-55, -15)), 1, rest, 0);
    }
    return Scene.plain(
        Scene.Part.steadyTarget(acoustics.direct(dry, time -> azimuth), azimuth),
        rest,
        material.rate());
  }

  private static float[] play(
      SourcePool.Source source, double decibels, SceneAcoustics acoustics, Dice dice) {
    return Mix.atLevel(source.voice().play(acoustics.dryLength(), dice), decibels);
  }
}
