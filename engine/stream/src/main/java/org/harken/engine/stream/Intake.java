package org.harken.engine.stream;

import com.google.common.primitives.Floats;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.harken.api.Ears;
import org.harken.api.HarkenException;
import org.harken.api.Layout;
import org.harken.api.Localiser;
import org.harken.engine.chain.Chain;
import org.harken.engine.rig.RecordingCheck;
import org.harken.engine.rig.Wires;
import org.harken.io.Limits;
import org.harken.io.audio.Resampler;

/**
 * The way in for one stream. Audio of any rate, in blocks of any size, is heard in steps of 100 ms
 * at the front end's rate, so no result depends on how it was split.
 */
final class Intake implements AutoCloseable {

  private final int rate;

  private final List<OffsetRemover> offsets = List.of(new OffsetRemover(), new OffsetRemover());
  private final Timeline<Double> yaws = new Timeline<>(0.0);
  private final Timeline<Boolean> spoilt = new Timeline<>(false);
  private final Running<Localiser> localiser = new Running<>();
  private final RecordingCheck check;
  private Wires wires;
  private UnaryOperator<Ears> mender;
  private Layout layout;
  private List<Resampler> resamplers;
  private Hearing hearing;
  private Ears waiting = Ears.silence(0);

  /** How many of the samples that wait have been heard ahead of their step. */
  private int heardAhead;

  private long samplesIn;
  private long samplesHeard;
  private long steps;
  private boolean finished;

  /** Starts a stream of some sample rate. */
  Intake(Chain chain, int rate, Consumer<String> warnings) {
    layout = chain.layout();
    this.rate = Limits.requireRate(rate, "the audio");
    resamplers = resamplers(rate, layout);
    wires = chain.wires();
    mender = wires.mender(rate);
    check = new RecordingCheck(rate, wires, warnings);
    hearing = new Hearing(layout, 0);
    int audibleBands = layout.audibleBands(rate);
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

  /** Returns the codes of the faults that have been warned of. */
  List<String> faults() {
    return check.codes();
  }

  /** Returns the most confidence that the rig allowed at some time. */
  double mostConfidenceAt(double seconds) {
    return spoilt.at(seconds) ? RecordingCheck.MOST_CONFIDENCE : 1;
  }

  /** Returns the most that it allows for all the stream so far. */
  double mostConfidenceOverall() {
    return check.spoilsCues(true) ? RecordingCheck.MOST_CONFIDENCE : 1;
  }

  /** Returns the seconds of audio that have come in. */
  double secondsIn() {
    return (double) samplesIn / rate;
  }

  /** Returns the yaw of the latest block. */
  double lastYaw() {
    return yaws.at(secondsIn());
  }

  /** Returns the time at the end of the last whole step that was heard. */
  double secondsHeard() {
    return (double) steps / Engine.STEPS_PER_SECOND;
  }

  /**
   * Takes a block, and runs {@code drain} after each step's worth of it so that little ever waits.
   */
  void push(Ears block, double yaw, Runnable drain) {
    requireAcceptable(block, yaw);
    for (int from = 0; from < block.length(); ) {
      // The check's verdict must not run ahead of the steps, or it would depend on the blocks.
      int room =
          rate / Engine.STEPS_PER_SECOND - (int) (samplesIn % (rate / Engine.STEPS_PER_SECOND));
      Ears part = mender.apply(block.slice(from, from + Math.min(room, block.length() - from)));
      from += part.length();
      check.hear(part);
      yaws.set(secondsIn(), yaw);
      samplesIn += part.length();
      spoilt.set(secondsIn(), check.spoilsCues(false));
      append(resamplers.get(0).process(part.left()), resamplers.get(1).process(part.right()));
      drain.run();
    }
  }

  void requireAcceptable(Ears block, double yaw) {
    requireUnfinished();
    if (!Double.isFinite(yaw)) {
      throw new HarkenException("the yaw at " + secondsIn() + " s is " + yaw);
    }
    Limits.requireSamples(block.left(), samplesIn, "the left ear");
    Limits.requireSamples(block.right(), samplesIn, "the right ear");
  }

  /** Ends the stream, which releases what the resamplers still hold. */
  void finish() {
    requireUnfinished();
    finished = true;
    check.finish();
    spoilt.set(secondsIn(), check.spoilsCues(false));
    append(resamplers.get(0).finish(), resamplers.get(1).finish());
  }

  /** Tells whether so many whole steps are waiting. */
  boolean hasSteps(int count) {
    return waiting.length() >= endOfStep(steps + count) - samplesHeard;
  }

  /**
   * Follows a swap, and tells whether it was to another rate, bands, frames or azimuths. Then the
   * audio of some frames is heard again with the next step, so that none is lost.
   */
  boolean follow(Chain chain, Frames again) {
    if (!chain.wires().equals(wires)) {
      wires = chain.wires();
      mender = wires.mender(rate);
      check.follow(wires);
    }
    Layout next = chain.layout();
    if (next.equals(layout) || next.hasBinsOf(layout)) {
      return false;
    }
    double start =
        (double) (hearing.nextFrame() - again.count()) * layout.hop() / layout.sampleRate();
    List<Ears> unheard =
        List.of(again.audio(0), hearing.pending(), waiting.slice(heardAhead, waiting.length()));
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
    layout = next;
    restartAt(Math.round(start * next.sampleRate()));
    localiser.close();
    return true;
  }

  /** Moves the clock on by whole seconds, in the middle of a silence. */
  void jump(long seconds) {
    samplesIn += seconds * rate;
    check.jump(seconds);
    steps += seconds * Engine.STEPS_PER_SECOND;
    restartAt(samplesHeard + seconds * layout.sampleRate());
  }

  /** Frames keep their places on the stream's clock, so the first starts on a whole hop. */
  private void restartAt(long sample) {
    long firstFrame = (sample + layout.hop() - 1) / layout.hop();
    samplesHeard = firstFrame * layout.hop();
    heardAhead = 0;
    waiting =
        waiting.slice((int) Math.min(waiting.length(), samplesHeard - sample), waiting.length());
    hearing.close();
    hearing = new Hearing(layout, firstFrame);
  }

  /** Ends the stream for good, and closes the streaming stages' processors. */
  @Override
  public void close() {
    finished = true;
    hearing.close();
    localiser.close();
  }

  /** Runs the localiser, which may overlap with the {@link #features} of later steps. */
  Frames localised(Chain chain, Frames features) {
    return features.count() == 0
        ? features
        : Hearing.localised(localiser, chain.localiser(), features);
  }

  /** Hears so many steps, or all that is waiting if that is less. */
  Frames features(Chain chain, int count) {

    Frames features = Frames.NONE;
    int taken = 0;
    for (int i = 0; i < count && taken < waiting.length(); i++) {
      int length = (int) Math.min(endOfStep(++steps) - samplesHeard, waiting.length() - taken);
      Ears step = waiting.slice(taken, taken + length);
      offsets.get(0).measure(step.left());
      offsets.get(1).measure(step.right());
      features = features.followedBy(heard(chain, step.slice(heardAhead, length)));
      heardAhead = 0;
      taken += length;
      samplesHeard += length;
    }
    waiting = waiting.slice(taken, waiting.length());
    return features;
  }

  /** Hears what there is of the next step, if that completes a frame. */
  Frames featuresAhead(Chain chain) {
    int end = (int) Math.min(endOfStep(steps + 1) - samplesHeard, waiting.length());
    if (layout.frames(samplesHeard + end) <= hearing.nextFrame() || end <= heardAhead) {
      return Frames.NONE;
    }
    Ears part = waiting.slice(heardAhead, end);
    heardAhead = end;
    return heard(chain, part);
  }

  private Frames heard(Chain chain, Ears part) {
    offsets.get(0).apply(part.left());
    offsets.get(1).apply(part.right());
    Frames features = hearing.features(chain.periphery(), part);
    double[] frameYaws = new double[features.count()];
    for (int i = 0; i < frameYaws.length; i++) {
      frameYaws[i] = yaws.at(layout.middleOf(features.first() + i));
    }
    return features.recordedAt(rate).withYaws(frameYaws);
  }

  private long endOfStep(long step) {
    return step * layout.sampleRate() / Engine.STEPS_PER_SECOND;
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
