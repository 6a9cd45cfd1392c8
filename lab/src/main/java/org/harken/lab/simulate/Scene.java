package org.harken.lab.simulate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.harken.api.Azimuth;
import org.harken.api.Ears;
import org.harken.api.SourceModel;
import org.harken.io.audio.Resampler;
import org.harken.lab.scene.Mix;

/**
 * A simulated recording, in parts.
 *
 * @param direct the target's direct sound
 * @param reverberation the rest of the target
 * @param maskers all other sound
 * @param azimuth of the target, relative to the head's last pose; empty if it is absent
 * @param yaw the head's, in degrees, at a time in seconds
 * @param recorderRate the sample rate that the recording went through
 * @param target the enrolled target, or empty for any talker
 * @param background an enrolled masker, or empty for the universal model
 */
public record Scene(
    Ears direct,
    Ears reverberation,
    Ears maskers,
    Optional<Azimuth> azimuth,
    DoubleUnaryOperator yaw,
    int recorderRate,
    Optional<SourceModel> target,
    Optional<SourceModel> background) {
  /** Returns what the listener hears, at the rate that the parts have. */
  public Ears mixture(int rate) {
    Ears sum = Mix.sum(List.of(direct, reverberation, maskers));
    return new Ears(throughRecorder(sum.left(), rate), throughRecorder(sum.right(), rate));
  }

  private float[] throughRecorder(float[] ear, int rate) {
    float[] recorded = Resampler.resample(ear, rate, recorderRate);
    return Arrays.copyOf(Resampler.resample(recorded, recorderRate, rate), ear.length);
  }
}
