package org.harken.acoustics;

import java.util.List;
import org.harken.api.Azimuth;
import org.harken.api.Ears;

/**
 * A simulated room: a few separate reflections, then a diffuse tail.
 *
 * @param reverberationTime the seconds in which low frequencies die away by 60 dB
 * @param trebleShare what is left of that time above about 2 kHz
 * @param directToReverberant in dB
 */
public record Space(double reverberationTime, double trebleShare, double directToReverberant) {
  public static final Space ANECHOIC = new Space(0.2, 1, Double.POSITIVE_INFINITY);

  private static final double LONGEST_TAIL_SECONDS = 0.9;
  private static final double LATEST_REFLECTION_SECONDS = 0.06;
  private static final double CROSSOVER_HERTZ = 1500;

  /** Returns an ordinary room, or none, or a hall or stairway in which the source is far off. */
  public static Space any(Dice dice) {
    Space harsh = new Space(dice.between(0.4, 1.5), dice.between(0.5, 1), dice.between(-6, 3));
    return dice.weighted(List.of(ordinary(dice), ANECHOIC, harsh), 0.64, 0.18, 0.18);
  }

  public boolean isAnechoic() {
    return equals(ANECHOIC);
  }

  public static Space ordinary(Dice dice) {
    double ratio = dice.chance(0.1) ? dice.between(13, 40) : dice.between(-1, 13);
    return new Space(dice.between(0.2, 1), dice.between(0.5, 1), ratio);
  }

  /** Returns the response to a source at some azimuth, without its direct sound. */
  public Ears reverberation(Listener listener, Azimuth azimuth, Dice dice) {
    int rate = listener.head().rate();
    int length = (int) (rate * Math.min(LONGEST_TAIL_SECONDS, 0.75 * reverberationTime));
    double energy =
        Head.energy(listener.response(azimuth))
            * Math.pow(Mix.gain(dice.normal(1) - directToReverberant), 2);
    double earlyShare = dice.between(0.15, 0.7);
    Ears early = reflections(listener, azimuth, length, dice);
    Ears late = tail(listener, length, dice);
    Ears sum = Mix.scaled(early, Math.sqrt(energy * earlyShare / Head.energy(early)));
    Mix.add(late, Math.sqrt(energy * (1 - earlyShare) / Head.energy(late)), sum, 0);
    // Sources beam their treble at the listener and spread their bass round the room.
    Colouring walls =
        Colouring.random(dice, rate, 1.5)
            .plus(new Colouring.Peak(200.0 / rate, 0.4, dice.between(0, 5)));
    return listener.record(new Ears(walls.apply(sum.left()), walls.apply(sum.right())));
  }

  private static Ears reflections(Listener listener, Azimuth source, int length, Dice dice) {
    int rate = listener.head().rate();
    Ears sum = Ears.silence(length);
    int count = dice.from(4, 20);
    for (int i = 0; i < count; i++) {
      boolean floorOrCeiling = i < 2;
      double delay =
          floorOrCeiling
              ? dice.between(0.002, 0.012)
              : dice.between(0.003, LATEST_REFLECTION_SECONDS);
      Azimuth from =
          floorOrCeiling
              ? Directions.raised(source, dice.between(35, 75))
              : new Azimuth(dice.between(0, 360));
      Mix.add(
          listener.response(from),
          dice.between(0.3, 1) / (0.006 + delay),
          sum,
          (int) (delay * rate));
    }
    return sum;
  }

  private Ears tail(Listener listener, int length, Dice dice) {
    Head head = listener.head();
    Ears noise = listener.noiseFrom(() -> Directions.onSphere(dice), length, dice);
    int start = (int) (dice.between(0.005, 0.025) * head.rate());
    for (float[] ear : List.of(noise.left(), noise.right())) {
      decay(ear, start, head.rate());
    }
    return noise;
  }

  private void decay(float[] ear, int start, int rate) {
    double smoothing = 1 - Math.exp(-2 * Math.PI * CROSSOVER_HERTZ / rate);
    double bassStep = Mix.gain(-60 / (reverberationTime * rate));
    double trebleStep = Mix.gain(-60 / (reverberationTime * trebleShare * rate));
    double bass = 0;
    double bassGain = 1;
    double trebleGain = 1;
    for (int n = 0; n < ear.length; n++) {
      bass += smoothing * (ear[n] - bass);
      bassGain *= bassStep;
      trebleGain *= trebleStep;
      double swell = Math.max(0, Math.min(1, (double) n / start - 1));
      ear[n] = (float) (swell * (bass * bassGain + (ear[n] - bass) * trebleGain));
    }
  }
}
