package org.harken.acoustics;

import java.util.function.Function;
import org.harken.api.Azimuth;
import org.harken.api.Ears;

/**
 * A hard wall so near the head that its echo merges with the direct sound.
 *
 * @param direction in which it is nearest
 * @param metres from the middle of the head
 * @param reflectance the share of the amplitude that comes back
 */
public record Wall(Azimuth direction, double metres, double reflectance) {
  /** Returns a wall that has some source on its open side. Most are beside the head. */
  public static Wall random(Azimuth source, Dice dice) {
    Azimuth direction =
        dice.chance(0.6) ? new Azimuth(90 + dice.normal(10)) : new Azimuth(dice.between(0, 360));
    return new Wall(
        source.distanceTo(direction) < 90 ? direction.plus(180) : direction,
        dice.scaleBetween(0.13, 0.7),
        dice.between(0.55, 1));
  }

  /**
   * Returns a direct response with the wall's echo. The source is taken to be far off, so it is
   * never behind the wall.
   */
  public Ears addTo(Function<Azimuth, Ears> responses, Azimuth source, int rate) {
    Azimuth image = new Azimuth(2 * direction.degrees() + 180 - source.degrees());
    double detour = 2 * metres * Math.abs(Math.cos(Math.toRadians(source.distanceTo(direction))));
    int delay = (int) Math.round(detour / Ball.SPEED_OF_SOUND * rate);
    Ears direct = responses.apply(source);
    Ears sum = direct.slice(0, direct.length() + delay);
    Mix.add(responses.apply(image), reflectance, sum, delay);
    return sum;
  }
}
