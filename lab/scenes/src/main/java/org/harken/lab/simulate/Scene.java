package org.harken.lab.simulate;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.harken.acoustics.Mix;
import org.harken.api.Azimuth;
import org.harken.api.Ears;
import org.harken.io.audio.Resampler;

/**
 * A simulated recording, in parts.
 *
 * @param parts the sources that have a direction
 * @param ambience all other sound
 * @param yaw the head's, in degrees, at a time in seconds
 * @param codec what the mixture went through
 * @param recorderRate the sample rate that the recording went through
 * @param target what is listened for
 * @param background what else is expected
 */
public record Scene(
    List<Part> parts,
    Ears ambience,
    DoubleUnaryOperator yaw,
    UnaryOperator<Ears> codec,
    int recorderRate,
    KnownSource target,
    KnownSource background) {
  private static final float STEPS_OF_16_BITS = 32768;

  /**
   * One source.
   *
   * @param sound as the ears hear it
   * @param azimuth relative to the head, at a time in seconds
   * @param sounds whether the source itself makes a sound at a time
   * @param isTarget whether it is listened for
   * @param identity the number of its voice, if that recurs in other scenes
   */
  public record Part(
      Ears sound,
      DoubleFunction<Azimuth> azimuth,
      DoublePredicate sounds,
      boolean isTarget,
      OptionalInt identity) {
    /** Returns a target that stands still and never pauses. */
    static Part steadyTarget(Ears sound, Azimuth azimuth) {
      return new Part(sound, time -> azimuth, time -> true, true, OptionalInt.empty());
    }
  }

  /** Returns a scene of a head at rest that listens for any talker. */
  static Scene plain(Part target, Ears ambience, int rate) {
    return new Scene(
        List.of(target),
        ambience,
        time -> 0,
        ears -> ears,
        rate,
        KnownSource.ANY_TALKER,
        KnownSource.ANYTHING);
  }

  /** Returns what the listener hears, at the rate that the parts have. */
  public Ears mixture(int rate) {
    Ears recorded = recorded(rate);
    return new Ears(
            Resampler.resample(recorded.left(), recorderRate, rate),
            Resampler.resample(recorded.right(), recorderRate, rate))
        .slice(0, ambience.length());
  }

  /** Returns it at the recorder's rate, given the one that the parts have. */
  public Ears recorded(int rate) {
    Ears sum = codec.apply(sum(part -> true, ambience));
    return new Ears(throughRecorder(sum.left(), rate), throughRecorder(sum.right(), rate));
  }

  /** Returns the sound of the targets. */
  public Ears wanted() {
    return sum(Part::isTarget, Ears.silence(ambience.length()));
  }

  /** Returns all other sound. */
  public Ears unwanted() {
    return sum(part -> !part.isTarget(), ambience);
  }

  /** Returns where the first target is at a time in seconds; empty if there is none. */
  public Optional<Azimuth> azimuth(double time) {
    return parts.stream().filter(Part::isTarget).findFirst().map(p -> p.azimuth().apply(time));
  }

  private Ears sum(Predicate<Part> chosen, Ears more) {
    return Mix.sum(
        Stream.concat(Stream.of(more), parts.stream().filter(chosen).map(Part::sound)).toList());
  }

  /** Rounding turns what a convolution leaves in a pause into silence, as a real file has it. */
  private float[] throughRecorder(float[] ear, int rate) {
    float[] recorded = Resampler.resample(ear, rate, recorderRate);
    for (int n = 0; n < recorded.length; n++) {
      recorded[n] = (float) Math.rint(recorded[n] * STEPS_OF_16_BITS) / STEPS_OF_16_BITS;
    }
    return recorded;
  }
}
