package org.harken.lab.render;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harken.acoustics.Convolution;
import org.harken.acoustics.Mix;
import org.harken.api.Azimuth;
import org.harken.api.Ears;
import org.harken.io.room.Room;

/**
 * Plays dry sounds in a room. A moving sound is cut into stretches, one for each measured direction
 * that it passes, and these are cross-faded before they enter the room, so each keeps its tail.
 *
 * @param room the impulse responses
 * @param rate of the room and of the sounds, in Hz
 */
public record Renderer(Room room, int rate) {
  /** How often the direction is looked up, and how long a cross-fade lasts. */
  private static final double STEP_SECONDS = 0.01;

  /** A moving source may be this far from a response, so that a grid of 10° serves. */
  private static final double MOVING_TOLERANCE = 5;

  /**
   * Returns a sound at the two ears, with the room's tail.
   *
   * @throws HarkenException if the room lacks a direction of the course
   */
  public Ears play(float[] dry, Course course) {
    int step = (int) Math.round(STEP_SECONDS * rate);
    List<Ears> responses = responses(course, dry.length / step + 1, step);
    int longest = responses.stream().mapToInt(Ears::length).max().orElseThrow();
    Ears heard = Ears.silence(dry.length + longest - 1);
    int first = 0;
    for (int last = 0; last < responses.size(); last++) {
      boolean ends = last == responses.size() - 1;
      if (ends || !responses.get(last + 1).equals(responses.get(last))) {
        int from = Math.max(0, first - 1) * step;
        float[] stretch = Arrays.copyOfRange(dry, from, ends ? dry.length : (last + 1) * step);
        crossFade(stretch, first > 0 ? step : 0, ends ? 0 : step);
        Mix.add(Convolution.of(stretch, responses.get(last)), 1, heard, from);
        first = last + 1;
      }
    }
    return heard;
  }

  private List<Ears> responses(Course course, int steps, int step) {
    List<Azimuth> path =
        IntStream.range(0, steps)
            .mapToObj(i -> new Azimuth(course.degreesAt((double) i * step / rate)))
            .toList();
    if (path.stream().allMatch(path.get(0)::equals)) {
      return Collections.nCopies(steps, room.at(path.get(0)));
    }
    List<Azimuth> lacking =
        path.stream().filter(azimuth -> room.near(azimuth, MOVING_TOLERANCE).isEmpty()).toList();

    if (!lacking.isEmpty()) {
      // The first and the last say enough of what may be thousands of steps.
      room.requireCovers(
          Stream.of(lacking.get(0), lacking.get(lacking.size() - 1)).distinct().toList(),
          MOVING_TOLERANCE);
    }
    return path.stream()
        .map(azimuth -> room.near(azimuth, MOVING_TOLERANCE).orElseThrow())
        .toList();
  }

  /** One stretch's fall and the next one's rise add up to 1. */
  private static void crossFade(float[] stretch, int rise, int fall) {
    for (int n = 0; n < rise; n++) {
      stretch[n] *= ramp(n, rise);
    }
    for (int n = 0; n < fall; n++) {
      stretch[stretch.length - fall + n] *= 1 - ramp(n, fall);
    }
  }

  private static float ramp(int n, int length) {
    return (float) (0.5 - 0.5 * Math.cos(Math.PI * n / length));
  }
}
