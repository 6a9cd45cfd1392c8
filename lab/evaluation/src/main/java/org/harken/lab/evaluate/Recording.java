package org.harken.lab.evaluate;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.harken.acoustics.Mix;
import org.harken.api.Azimuth;
import org.harken.api.Ears;
import org.harken.api.Ratemap;
import org.harken.api.Weights;
import org.harken.engine.chain.Periphery;
import org.harken.engine.stream.Hearing;
import org.harken.lab.render.Course;

/**
 * A rendered scene, with its two parts kept apart.
 *
 * @param label what it is made of
 * @param rate in Hz
 * @param target the target at the ears
 * @param rest all else
 * @param course where the target is in the room's frame, unless it is absent
 * @param head the yaw
 * @param voices the talkers of a {@link Talkers}, of whom the first is the target
 */
record Recording(
    Label label,
    int rate,
    Ears target,
    Ears rest,
    Optional<Course> course,
    Course head,
    List<Voice> voices) {
  static Recording of(Label label, int rate, List<Voice> voices) {
    Voice first = voices.get(0);
    Ears rest = Ears.silence(first.sound().length());
    voices.stream().skip(1).forEach(other -> Mix.add(other.sound(), 1, rest, 0));
    return new Recording(
        label, rate, first.sound(), rest, Optional.of(first.course()), Course.AHEAD, voices);
  }

  Recording inRow(String row) {
    return new Recording(label.inRow(row), rate, target, rest, course, head, voices);
  }

  double seconds() {
    return (double) target.length() / rate;
  }

  Ears mixture() {
    return Mix.sum(List.of(target, rest));
  }

  Optional<Azimuth> truthAt(double seconds) {
    return course.map(known -> new Azimuth(known.degreesAt(seconds)));
  }

  /** Returns this scene louder by some dB. */
  Recording amplified(double decibels) {
    return changed(ears -> Mix.scaled(ears, Mix.gain(decibels)));
  }

  /** Returns this scene with the same change made to both parts. */
  Recording changed(UnaryOperator<Ears> change) {
    return new Recording(
        label, rate, change.apply(target), change.apply(rest), course, head, voices);
  }

  /**
   * Returns weights of 1 in the bins where the target is the stronger part, and 0 in the others.
   */
  Weights oracleMask(Periphery periphery) {
    Weights mask = Mix.share(ratemap(periphery, target), ratemap(periphery, rest));
    for (float[] frame : mask.values()) {
      for (int band = 0; band < frame.length; band++) {
        frame[band] = frame[band] > 0.5 ? 1 : 0;
      }
    }
    return mask;
  }

  static Ratemap ratemap(Periphery periphery, Ears part) {
    return Hearing.ratemap(periphery, part);
  }
}
