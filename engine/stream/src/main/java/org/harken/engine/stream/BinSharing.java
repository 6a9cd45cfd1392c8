package org.harken.engine.stream;

import java.util.Arrays;
import org.harken.acoustics.Mix;
import org.harken.api.Layout;

/**
 * Shares each bin of one stream out among the directions. One bin's posterior is vague, so it is
 * multiplied by a prior: how much each direction of the room has claimed lately.
 */
public final class BinSharing {
  /** The prior follows who speaks now. */
  private static final double TURN_SECONDS = 0.08;

  /** It also remembers who spoke before, so that a short word goes to a known seat. */
  private static final double SEAT_SECONDS = 30;

  private static final double SEAT_WEIGHT = 1.5;

  /** So much activity is spread evenly, which lets a newcomer in. */
  private static final double EVEN_ACTIVITY = 0.1;

  /** In nats a second. A room's tail falls faster. */
  private static final double PEAK_DECAY = 5;

  /** A bin so many nats under its band's peak is not loud at all. */
  private static final double LOUD_RANGE = 2.5;

  private Layout layout = Layout.NONE;
  private double yaw;
  private double[] turn = {};
  private double[] seats = {};
  private double[] peaks = {};

  /** Takes the next frames. */
  public Claims next(WeightedFrames weighted) {
    Frames frames = weighted.frames();
    float[][][] chances = new float[frames.count()][][];
    float[][] loudness = new float[frames.count()][];
    float[][] activity = new float[frames.count()][];
    for (int frame = 0; frame < chances.length; frame++) {
      follow(frames.layout(), frames.yaws()[frame]);
      chances[frame] = chances(frames.posteriors().values()[frame]);
      loudness[frame] = loudness(frames.ratemap().values()[frame]);
      activity[frame] =
          activity(chances[frame], loudness[frame], weighted.weights().values()[frame]);
      remember(activity[frame]);
    }
    return new Claims(weighted, chances, loudness, activity);
  }

  private void remember(float[] activity) {
    for (int cell = 0; cell < activity.length; cell++) {
      turn[cell] += (activity[cell] - turn[cell]) * hopSeconds() / TURN_SECONDS;
      seats[cell] += (activity[cell] - seats[cell]) * hopSeconds() / SEAT_SECONDS;
    }
  }

  private static float[] activity(float[][] chances, float[] loudness, float[] weights) {
    float[] sum = new float[chances[0].length];
    for (int band = 0; band < chances.length; band++) {
      Mix.add(chances[band], loudness[band] * weights[band] / chances.length, sum, 0);
    }
    return sum;
  }

  private void follow(Layout now, double yawNow) {
    if (!now.equals(layout)) {
      layout = now;
      turn = new double[now.grid().size()];
      seats = new double[now.grid().size()];
      peaks = new double[now.bands()];
      Arrays.fill(peaks, Double.NEGATIVE_INFINITY);
    }
    // Only whole cells are turned through, for each part of one would blur the prior.
    double step = now.grid().step();
    double turned = step * Math.round((yawNow - yaw) / step);
    if (turned != 0) {
      turn = now.grid().afterTurn(turn, turned);
      seats = now.grid().afterTurn(seats, turned);
      yaw += turned;
    }
  }

  private float[][] chances(float[][] logPosteriors) {
    float[] prior = new float[turn.length];
    for (int cell = 0; cell < prior.length; cell++) {
      prior[cell] = (float) (turn[cell] + SEAT_WEIGHT * seats[cell] + EVEN_ACTIVITY / prior.length);
    }
    float[][] chances = new float[logPosteriors.length][];
    for (int band = 0; band < chances.length; band++) {
      float[] row = new float[prior.length];
      float total = Float.MIN_NORMAL;
      for (int cell = 0; cell < row.length; cell++) {
        row[cell] = prior[cell] * (float) Math.exp(logPosteriors[band][cell]);
        total += row[cell];
      }
      for (int cell = 0; cell < row.length; cell++) {
        row[cell] /= total;
      }
      chances[band] = row;
    }
    return chances;
  }

  private float[] loudness(float[] levels) {
    float[] loudness = new float[levels.length];
    for (int band = 0; band < levels.length; band++) {
      peaks[band] = Math.max(levels[band], peaks[band] - PEAK_DECAY * hopSeconds());
      loudness[band] = (float) Math.max(0, 1 - (peaks[band] - levels[band]) / LOUD_RANGE);
    }
    return loudness;
  }

  private double hopSeconds() {
    return Math.min(TURN_SECONDS, (double) layout.hop() / layout.sampleRate());
  }
}
