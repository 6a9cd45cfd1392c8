package org.harken.lab.evaluate;

import java.util.Arrays;
import java.util.List;
import org.harken.acoustics.Mix;
import org.harken.api.Azimuth;
import org.harken.api.Ears;
import org.harken.engine.stream.Engine;
import org.harken.io.text.Segment;
import org.harken.lab.render.Course;

/**
 * One of several talkers in a scene.
 *
 * @param sound at the ears
 * @param course where it is
 * @param dry what it says, with silence where it does not
 * @param turns its true turns, in a meeting
 * @param introduction other speech of the same person, to enrol them from
 */
record Voice(Ears sound, Course course, float[] dry, List<Segment> turns, float[] introduction) {
  /** A step holds speech if it is within 20 dB of the talker's usual level. */
  private static final double LEAST_LEVEL = 0.1 * Mix.STANDARD_RMS;

  Voice(Ears sound, Course course, float[] dry) {
    this(sound, course, dry, List.of(), new float[0]);
  }

  Azimuth at(double seconds) {
    return new Azimuth(course.degreesAt(seconds));
  }

  /** Tells whether it speaks in the step that ends at some time. */
  boolean speaks(double seconds, int rate) {
    int end = Math.min(dry.length, (int) (seconds * rate));
    return Mix.rms(Arrays.copyOfRange(dry, Math.max(0, end - rate / Engine.STEPS_PER_SECOND), end))
        > LEAST_LEVEL;
  }
}
