package org.harken.engine.extract;

import java.util.ArrayList;
import java.util.List;
import org.harken.acoustics.Mix;
import org.harken.api.Ears;
import org.harken.api.Extractor;
import org.harken.api.Weights;
import org.harken.engine.chain.Link;
import org.harken.engine.stream.Checks;
import org.harken.engine.stream.Frames;
import org.harken.engine.stream.Running;

/**
 * Runs the extractor for one source. A live outlet gives a sample for each that it takes, late by
 * the extractor's delay. A recording's takes that delay off.
 */
final class Outlet implements AutoCloseable {
  /** An extractor that starts in mid-stream first hears so much of the past. */
  static final double CATCH_UP_SECONDS = 0.5;

  /** A source that has had no share for so long is silent, and costs nothing. */
  private static final double IDLE_SECONDS = 3;

  private record Frame(double time, float[] shares) {}

  private final int rate;
  private final boolean live;
  private final Running<Extractor> extractor = new Running<>();
  private final Splice splice;
  private final List<Frame> frames = new ArrayList<>();
  private int framesGiven;
  private double wantedUntil = Double.NEGATIVE_INFINITY;
  private boolean running;
  private long origin;
  private int delay;

  /** The sample of the stream that the next one out stands for. */
  private long nextOut;

  /** Starts with the output for some sample of the stream. */
  Outlet(int rate, boolean live, long firstSample) {
    this.rate = rate;
    this.live = live;
    nextOut = firstSample;
    splice = new Splice(rate);
  }

  /** Keeps it running until some time has passed after this one. */
  void wantAt(double seconds) {
    wantedUntil = seconds + IDLE_SECONDS;
  }

  void share(Frames heard, Weights shares) {
    for (int frame = 0; frame < heard.count(); frame++) {
      frames.add(new Frame(heard.timeOf(frame), shares.values()[frame]));
    }
  }

  /** Tells whether it has yet to give all the samples before one. */
  boolean isBefore(long sample) {
    return nextOut < sample;
  }

  /** Takes some samples of the tape, which follow those of the last call. */
  Ears next(Link<Extractor> link, Tape tape, long from, long to) {
    double now = (double) from / rate;
    boolean isWanted = now < wantedUntil;
    boolean starts = isWanted && !extractor.runs(link);
    if (from > 0 && (starts || (running && !isWanted))) {
      splice.cut();
    }
    running = isWanted;
    long first = starts ? start(link, from) : from;
    Ears output = Ears.silence((int) (to - first));
    if (running) {
      giveShares(link);
      Ears input = tape.between(first, to);
      output = extractor.call(link, own -> Checks.checked(own.process(input), input.length()));
    } else {
      extractor.close();
    }
    int forgotten =
        (int) frames.stream().takeWhile(frame -> frame.time() < now - CATCH_UP_SECONDS).count();
    frames.subList(0, forgotten).clear();
    framesGiven = Math.max(0, framesGiven - forgotten);
    return splice.next(
        live ? output.slice((int) (from - first), output.length()) : aligned(output, to));
  }

  /** Returns the sample that the new extractor hears first. */
  private long start(Link<Extractor> link, long from) {
    delay = extractor.call(link, own -> Checks.delay(own.start(rate, live), rate));
    origin = Math.max(0, from - Math.max(delay, (long) (CATCH_UP_SECONDS * rate)));
    framesGiven = 0;
    return origin;
  }

  private void giveShares(Link<Extractor> link) {
    for (Frame frame : frames.subList(framesGiven, frames.size())) {
      // After a swap of the front end, some frames have the bands of the other.
      if (frame.shares().length == link.gives().bands()) {
        extractor.call(
            link,
            own -> {
              own.share(frame.time() - (double) origin / rate, frame.shares());
              return own;
            });
      }
    }
    framesGiven = frames.size();
  }

  /** Returns what is new in the output for the input up to some sample. */
  private Ears aligned(Ears output, long to) {
    long end = running ? to - delay : to;
    Ears fresh = Ears.silence((int) Math.max(0, end - nextOut));
    int count = Math.min(fresh.length(), output.length());
    Mix.add(
        output.slice(output.length() - count, output.length()), 1, fresh, fresh.length() - count);
    nextOut += fresh.length();
    return fresh;
  }

  @Override
  public void close() {
    extractor.close();
  }
}
