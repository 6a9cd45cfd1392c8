package org.harken.acoustics;

import org.harken.api.Azimuth;
import org.harken.api.Ears;

/** Plays dry sounds to a head in rooms that are never the same twice. */
public final class Rooms {
  private static final double HEAD_RADIUS = 0.0875;

  private Rooms() {}

  /**
   * Returns a sound from a random direction in a random room, cut to its own length.
   *
   * @param head one whose ear canals resonate, as KEMAR's do. Most recordings are made outside the
   *     canal, so a random part of the resonance is taken away.
   */
  public static Ears anywhere(float[] dry, Head head, Dice dice) {
    Colouring.Peak canal = new Colouring.Peak(2500.0 / head.rate(), 1.5, -dice.between(6, 18));
    Listener listener =
        Listener.random(head, Colouring.random(dice, head.rate(), 2.5).plus(canal), dice);
    Azimuth azimuth = new Azimuth(dice.between(0, 360));
    Ears response = Space.ordinary(dice).reverberation(listener, azimuth, dice);
    Mix.add(direct(listener, azimuth), 1, response, 0);
    return Convolution.of(dry, response).slice(0, dry.length);
  }

  /** Returns the direct sound's response, with room for the microphones to ring. */
  public static Ears direct(Listener listener, Azimuth azimuth) {
    Ears response = listener.response(azimuth);
    return listener.record(response.slice(0, response.length() + listener.head().rate() / 100));
  }

  /** Returns a response as it is from so many metres, where one ear is much the nearer. */
  public static Ears near(Ears far, Azimuth azimuth, double metres) {
    double ratio = HEAD_RADIUS / metres;
    double side = 2 * ratio * Math.sin(Math.toRadians(azimuth.degrees()));
    Ears near = Ears.silence(far.length());
    Mix.add(far.left(), 1 / Math.sqrt(1 + ratio * ratio - side), near.left(), 0);
    Mix.add(far.right(), 1 / Math.sqrt(1 + ratio * ratio + side), near.right(), 0);
    return near;
  }
}
