package org.harken.cli.input;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.ObjDoubleConsumer;
import org.harken.api.Ears;
import org.harken.io.audio.EarInput;
import org.harken.io.text.YawLog;
import org.harken.lab.report.Wording;

/**
 * The listener's head, which is either still or turns as a log says.
 *
 * @param live whether the audio must go on when a pipe's rows are late
 */
public record HeadMotion(Optional<YawLog> log, boolean live) {
  private static final int POSES_PER_SECOND = 100;

  /** How far a log may stop short of the audio before that is worth a warning. */
  private static final double SLACK_SECONDS = 1;

  private static final Duration LIVE_PATIENCE = Duration.ofMillis(200);
  private static final Duration FOR_EVER = Duration.ofDays(365);

  public static final HeadMotion STILL = new HeadMotion(Optional.empty(), false);

  public boolean turns() {
    return log.isPresent();
  }

  /** Returns how far the head is turned to the left at a time, in degrees. */
  public double yawAt(double seconds) {
    return log.map(poses -> poses.degreesAt(seconds)).orElse(0.0);
  }

  /**
   * Passes on each block with its yaw, and each gap's seconds, until the input ends or no more is
   * wanted.
   */
  public void hear(
      EarInput input,
      ObjDoubleConsumer<Ears> receiver,
      DoubleConsumer gaps,
      BooleanSupplier wanted,
      Consumer<String> warnings) {
    int poseLength = input.rate() / POSES_PER_SECOND;
    long heard = 0;
    boolean keepsUp = true;
    for (Optional<Ears> next = input.next(); next.isPresent(); next = input.next()) {
      Ears block = next.get();
      for (int from = 0, length; from < block.length(); from += length, heard += length) {
        // Poses are counted from the start, so a pipe's uneven blocks get the yaws that a file's
        // do.
        long pose = heard / poseLength;
        length =
            turns()
                ? (int) Math.min(block.length() - from, (pose + 1) * poseLength - heard)
                : block.length();
        double time = (pose + 0.5) * poseLength / input.rate();
        // A tracker that has fallen behind is not waited for again until it has caught up.
        Duration patience = !live ? FOR_EVER : keepsUp ? LIVE_PATIENCE : Duration.ZERO;
        keepsUp = log.map(poses -> poses.await(time, patience)).orElse(true);
        receiver.accept(block.slice(from, from + length), yawAt(time));
      }
      double gap = input.skipGap();
      if (gap > 0) {
        gaps.accept(gap);
        heard += Math.round(gap * input.rate());
      }
      if (!wanted.getAsBoolean()) {
        return;
      }
    }
    checkCover(input.name(), (double) heard / input.rate(), warnings);
  }

  /** A log in unnamed milliseconds, or by another clock, would otherwise pass for a still head. */
  private void checkCover(String name, double seconds, Consumer<String> warnings) {
    log.filter(
            poses ->
                poses.start() > SLACK_SECONDS
                    || poses.end() > 100 * seconds
                    || (poses.end() > poses.start() && poses.end() < seconds - SLACK_SECONDS))
        .ifPresent(
            poses ->
                warnings.accept(
                    "%s lasts %s s, but --yaw covers %s to %s s; if they are not seconds, name the unit, as in 'time (ms)', and if they start elsewhere give --yaw-offset. Outside them the head is taken as still"
                        .formatted(
                            name,
                            Wording.decimals(seconds, 1),
                            Wording.decimals(poses.start(), 1),
                            Wording.decimals(poses.end(), 1))));
  }
}
