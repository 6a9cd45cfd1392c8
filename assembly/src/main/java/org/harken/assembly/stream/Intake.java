package org.harken.assembly.stream;

import com.google.common.primitives.Floats;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.harken.Localisation;
import org.harken.Source;
import org.harken.api.Ears;
import org.harken.api.HarkenException;
import org.harken.api.Layout;
import org.harken.assembly.Chain;
import org.harken.assembly.rig.RecordingCheck;
import org.harken.assembly.rig.Wires;
import org.harken.io.Limits;
import org.harken.io.audio.Resampler;

/**
 * The way in for one stream. Audio of any rate, in blocks of any size, is heard in steps of 100 ms
 * at the front end's rate, so no result depends on how it was split.
 */
public final class Intake implements AutoCloseable {
  /** How many answers a second a tracker gives. */
  public static final int STEPS_PER_SECOND = 10;

  /** A band whose centre is above this share of the rate has lost most of its input. */
  private static final double AUDIBLE_SHARE = 0.475;

  private final int rate;

  private final List<OffsetRemover> offsets = List.of(new OffsetRemover(), new OffsetRemover());
  private final YawHistory yaws = new YawHistory();
  private final RecordingCheck check;
  private Wires wires;
  private UnaryOperator<Ears> mender;
  private Layout layout;
  private List<Resampler> resamplers;
  private Hearing hearing;
  private Ears waiting = Ears.silence(0);
  private long samplesIn;
  private long samplesHeard;
  private long steps;
  private boolean finished;

  /** Starts a stream of some sample rate. */
  public Intake(Chain chain, int rate, Consumer<String> warnings) {
    layout = chain.layout();
    this.rate = Limits.requireRate(rate, "the audio");
    resamplers = resamplers(rate, layout);
    wires = chain.wires();
    mender = wires.mender(rate);
    check = new RecordingCheck(rate, wires, warnings);
    hearing = new Hearing(layout);
    int audibleBands = audibleBands(layout, rate);
    if (audibleBands < layout.bands()) {
      warnings.accept(
          "at %s Hz the top %s of %s bands are empty and get no vote; front and back will be harder to tell"
              .formatted(rate, layout.bands() - audibleBands, layout.bands()));
    }
  }

  private static List<Resampler> resamplers(int rate, Layout layout) {
    return List.of(
        new Resampler(rate, layout.sampleRate()), new Resampler(rate, layout.sampleRate()));
  }

  /** Returns how many bands, from the lowest, audio of some rate can fill. */
  public static int audibleBands(Layout layout, int rate) {
    return rate >= layout.sampleRate()
        ? layout.bands()
        : (int) layout.centres().stream().filter(centre -> centre < AUDIBLE_SHARE * rate).count();
  }

  /** Returns how many bands, from the lowest, this stream can fill. */
  public int audibleBands() {
    return audibleBands(layout, rate);
  }

  /** Returns the codes of the faults that have been warned of. */
  public List<String> warnings() {
    return check.codes();
  }

  /**
   * Returns an answer that is no surer than the recording allows.
   *
   * @param whole whether it is about all the recording, or only about now
   */
  public Localisation doubted(Localisation answer, boolean whole) {
    return !check.spoilsCues(whole)
        ? answer
        : new Localisation(
            answer.target(),
            answer.time(),
            answer.azimuth(),
            answer.yaw(),
            Math.min(answer.confidence(), RecordingCheck.MOST_CONFIDENCE),
            answer.sources(),
            answer.belief());
  }

  /** Does the same to a source. */
  public Source doubted(Source source, boolean whole) {
    return new Source(source.number(), doubted(source.localisation(), whole));
  }

  /** Returns the seconds of audio that have come in. */
  public double secondsIn() {
    return (double) samplesIn / rate;
  }

  /** Returns the time at the end of the last whole step that was heard. */
  public double secondsHeard() {
    return (double) steps / STEPS_PER_SECOND;
  }

  /**
   * Takes a block, and runs {@code drain} after each step's worth of it so that little ever waits.
   */
  public void push(Ears block, double yaw, Runnable drain) {
    requireUnfinished();
    if (!Double.isFinite(yaw)) {
      throw new HarkenException("the yaw at " + secondsIn() + " s is " + yaw);
    }
    Limits.requireSamples(block.left(), samplesIn, "the left ear");
    Limits.requireSamples(block.right(), samplesIn, "the right ear");
    for (int from = 0; from < block.length(); ) {
      // The check's verdict must not run ahead of the steps, or it would depend on the blocks.
      int room = rate / STEPS_PER_SECOND - (int) (samplesIn % (rate / STEPS_PER_SECOND));
      Ears part = mender.apply(block.slice(from, from + Math.min(room, block.length() - from)));
      from += part.length();
      check.hear(part);
      samplesIn += part.length();
      yaws.add(secondsIn(), yaw);
      append(resamplers.get(0).process(part.left()), resamplers.get(1).process(part.right()));
      drain.run();
    }
  }

  /** Ends the stream, which releases what the resamplers still hold. */
  public void finish() {
    requireUnfinished();
    finished = true;
    check.finish();
    append(resamplers.get(0).finish(), resamplers.get(1).finish());
  }

  /** Tells whether so many whole steps are waiting. */
  public boolean hasSteps(int count) {
    return waiting.length() >= endOfStep(steps + count) - samplesHeard;
  }

  /**
   * Follows a swap to another rate, bands, frames or azimuths. The audio of the frames that the
   * windows still needed is heard again with the next step, so none is lost.
   */
  public void follow(Chain chain, Windows windows) {
    if (!chain.wires().equals(wires)) {
      wires = chain.wires();
      mender = wires.mender(rate);
      check.follow(wires);
    }
    Layout next = chain.layout();
    if (fits(chain)) {
      return;
    }
    Frames again = windows.restart(audibleBands(next, rate));
    for (int i = again.count() - 1; i >= 0; i--) {
      yaws.recall(
          layout.middleOf(again.first() + i) + 0.5 * layout.hop() / layout.sampleRate(),
          again.yaws()[i]);
    }
    double start =
        (double) (hearing.nextFrame() - again.count()) * layout.hop() / layout.sampleRate();
    List<Ears> unheard = List.of(again.audio(layout.hop(), 0), hearing.pending(), waiting);
    waiting = Ears.silence(0);
    unheard.forEach(part -> append(part.left(), part.right()));
    if (next.sampleRate() != layout.sampleRate()) {
      append(resamplers.get(0).finish(), resamplers.get(1).finish());
      resamplers = resamplers(rate, next);
      waiting =
          new Ears(
              Resampler.resample(waiting.left(), layout.sampleRate(), next.sampleRate()),
              Resampler.resample(waiting.right(), layout.sampleRate(), next.sampleRate()));
    }
    // Frames keep their places on the stream's clock, so the first starts on a whole hop.
    long startSample = Math.round(start * next.sampleRate());
    long firstFrame = (startSample + next.hop() - 1) / next.hop();
    samplesHeard = firstFrame * next.hop();
    waiting =
        waiting.slice(
            (int) Math.min(waiting.length(), samplesHeard - startSample), waiting.length());
    layout = next;
    hearing.close();
    hearing = new Hearing(next, firstFrame);
  }

  /** Tells whether a chain has the rate, bands, frames and azimuths that this stream has had. */
  public boolean fits(Chain chain) {
    return chain.layout().equals(layout)
        || (chain.layout().frontend().equals(layout.frontend())
            && chain.layout().grid().equals(layout.grid()));
  }

  /** Ends the stream for good, and closes the streaming stages' processors. */
  @Override
  public void close() {
    finished = true;
    hearing.close();
  }

  /** Hears so many steps, or all that is waiting if that is less. */
  public Frames hear(Chain chain, int count) {
    return localised(chain, features(chain, count));
  }

  /** Runs the localiser, which may overlap with the {@link #features} of later steps. */
  Frames localised(Chain chain, Frames features) {
    return hearing.localised(chain.localiser(), features, audibleBands());
  }

  Frames features(Chain chain, int count) {

    Frames features = Frames.NONE;
    int taken = 0;
    for (int i = 0; i < count && taken < waiting.length(); i++) {
      int length = (int) Math.min(endOfStep(++steps) - samplesHeard, waiting.length() - taken);
      Ears step = waiting.slice(taken, taken + length);
      offsets.get(0).apply(step.left());
      offsets.get(1).apply(step.right());
      features = features.followedBy(hearing.features(chain.periphery(), step));
      taken += length;
      samplesHeard += length;
    }
    waiting = waiting.slice(taken, waiting.length());
    double[] frameYaws = new double[features.count()];
    for (int i = 0; i < frameYaws.length; i++) {
      frameYaws[i] = yaws.at(layout.middleOf(features.first() + i));
    }
    return features.withYaws(frameYaws);
  }

  private long endOfStep(long step) {
    return step * layout.sampleRate() / STEPS_PER_SECOND;
  }

  private void append(float[] left, float[] right) {
    waiting = new Ears(Floats.concat(waiting.left(), left), Floats.concat(waiting.right(), right));
  }

  private void requireUnfinished() {
    if (finished) {
      throw new IllegalStateException("this stream has ended; open another Locator or Tracker");
    }
  }
}
