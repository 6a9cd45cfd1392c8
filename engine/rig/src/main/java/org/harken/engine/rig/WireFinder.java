package org.harken.engine.rig;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.harken.api.Azimuth;
import org.harken.api.Ears;

/**
 * Finds a rig's wiring. A source's lead and its level in the bass both grow with how far it is to
 * one side, and what is left of them in the middle is the wiring's.
 */
public final class WireFinder {
  /**
   * One second, or one take, in which a source was heard clearly.
   *
   * @param side how far it is to the left, from about -1 to 1
   */
  private record Moment(double side, double lead, double level, double polarity) {}

  // What a head does to a source at one side, in seconds and dB.
  private static final double SIDE_LEAD = 0.0007;
  private static final double SIDE_LEVEL = 3.5;
  private static final double SIDE_SHADOW = 9;

  /** The usual head counts as so many moments when a slope is fitted. */
  private static final double USUAL_WORTH = 0.3;

  /** Above this a head turns the phase itself. The bass alone won't do: some rigs have none. */
  private static final double POLARITY_HERTZ = 1500;

  private static final double CLEAR = 0.25;

  private final List<Moment> moments = new ArrayList<>();
  private final int rate;

  /**
   * The samples by which the first channel is roughly the earlier, if that is far beyond a head.
   */
  private final int slip;

  /** Starts with a first look at all the recordings that it is to hear. */
  public WireFinder(List<Ears> recordings, int rate) {
    this.rate = rate;
    slip = (int) Math.round(Slip.steady(recordings, rate) * rate);
  }

  /**
   * Takes a recording of sources from unknown directions. How far the treble is shadowed tells the
   * side.
   */
  public void hear(Ears given) {
    Ears recording = aligned(given);
    for (int from = 0; from + rate / 2 < recording.length(); from += rate) {
      clear(recording.slice(from, Math.min(from + rate, recording.length())))
          .ifPresent(
              arrival -> {
                double shadow =
                    arrival.level(Measures.TREBLE, Arrival.HIGHEST_HERTZ)
                        - arrival.level(Arrival.LOWEST_HERTZ, Measures.BASS);
                add(Math.max(-1, Math.min(1, shadow / SIDE_SHADOW)), arrival);
              });
    }
  }

  /** Takes a recording of one source from a known direction, and tells whether it was clear. */
  public boolean hear(Ears take, Azimuth azimuth) {
    Optional<Arrival> arrival = clear(aligned(take));
    arrival.ifPresent(found -> add(Math.sin(Math.toRadians(azimuth.degrees())), found));
    return arrival.isPresent();
  }

  /** Tells whether anything was clear enough to go by. */
  public boolean hasHeard() {
    return !moments.isEmpty();
  }

  /**
   * Tells whether the sources lay to one side, so that the rig's own lead is hard to tell from
   * theirs.
   */
  public boolean isOneSided() {
    return Math.abs(mean(Moment::side)) > 0.3;
  }

  /** Returns the wiring. Only known directions can show swapped ears. */
  public Wires wires(boolean labelled) {
    boolean swapped = labelled && slope(Moment::lead, 0) < 0;
    double sign = swapped ? -1 : 1;
    double gain = offset(Moment::level, sign * SIDE_LEVEL);
    double lead = offset(Moment::lead, sign * SIDE_LEAD) + (double) slip / rate;
    // What lies within the error of these fits is left alone, so that a sound rig stays sound.
    double doubt = labelled ? 0 : Math.abs(mean(Moment::side));
    return new Wires(
        Math.abs(gain) > 1 + doubt * SIDE_LEVEL / 2 ? gain : 0,
        Math.abs(lead) > SIDE_LEAD * (0.1 + doubt / 2) ? lead : 0,
        mean(Moment::polarity) < 0,
        swapped,
        Wires.Learned.NOTHING);
  }

  private Ears aligned(Ears sound) {
    int length = Math.max(0, sound.length() - Math.abs(slip));
    int spare = sound.length() - length;
    return new Ears(
        Arrays.copyOfRange(sound.left(), slip < 0 ? spare : 0, slip < 0 ? sound.length() : length),
        Arrays.copyOfRange(
            sound.right(), slip > 0 ? spare : 0, slip > 0 ? sound.length() : length));
  }

  private Optional<Arrival> clear(Ears sound) {
    return Optional.of(new Arrival(OnsetCrossSpectrum.of(sound, rate)))
        .filter(arrival -> arrival.count(Arrival.LOWEST_HERTZ, Arrival.HIGHEST_HERTZ) > 100)
        .filter(
            arrival -> arrival.phase(Arrival.LOWEST_HERTZ, Arrival.HIGHEST_HERTZ).abs() > CLEAR);
  }

  private void add(double side, Arrival arrival) {
    moments.add(
        new Moment(
            side,
            arrival.lead,
            arrival.level(Arrival.LOWEST_HERTZ, Measures.BASS),
            arrival.phase(Arrival.LOWEST_HERTZ, POLARITY_HERTZ).getReal()));
  }

  private double offset(ToDoubleFunction<Moment> value, double usualSlope) {
    // An echo's lead may be far out, and would pull a least-squares line with it.
    double rough = median(moment -> value.applyAsDouble(moment) - usualSlope * moment.side());
    double reach = 1.5 * Math.abs(usualSlope);
    ToDoubleFunction<Moment> bounded =
        moment -> Math.max(rough - reach, Math.min(rough + reach, value.applyAsDouble(moment)));
    return mean(bounded) - slope(bounded, usualSlope) * mean(Moment::side);
  }

  private double slope(ToDoubleFunction<Moment> value, double usual) {
    double middle = mean(Moment::side);
    double level = median(value);
    double reach = usual == 0 ? SIDE_LEAD : Double.POSITIVE_INFINITY;
    double products =
        mean(
            moment ->
                (moment.side() - middle)
                    * Math.max(-reach, Math.min(reach, value.applyAsDouble(moment) - level)));
    double squares = mean(moment -> Math.pow(moment.side() - middle, 2));
    // With the sources all in one place, the scatter of their sides is only noise.
    double worth = USUAL_WORTH * USUAL_WORTH;
    return (products + worth * usual) / (squares + worth);
  }

  private double mean(ToDoubleFunction<Moment> value) {
    return moments.stream().mapToDouble(value).average().orElse(0);
  }

  private double median(ToDoubleFunction<Moment> value) {
    return new Median().evaluate(moments.stream().mapToDouble(value).toArray());
  }
}
