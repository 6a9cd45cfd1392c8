package org.harken.engine.rig.calibrate;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.harken.acoustics.Dice;
import org.harken.acoustics.Head;
import org.harken.acoustics.Mix;
import org.harken.api.Azimuth;
import org.harken.api.Ears;
import org.harken.api.HarkenException;
import org.harken.engine.rig.Differences;
import org.harken.engine.rig.EarsFile;
import org.harken.engine.rig.WireFinder;
import org.harken.engine.rig.Wires;

/** Calibrates one rig, from whatever the user has of it. */
public final class Fitting {
  /** A calibration, and the sentences that say what it found and gained. */
  public record Result(EarsFile ears, List<String> findings) {}

  private static final int LEAST_DIRECTIONS = 4;

  /** A direction further than this from every take is missing. */
  private static final double COVERED_DEGREES = 22.5;

  private static final int SIMULATED_TRIALS = 72;

  private final Pipeline pipeline;
  private final int rate;
  private final long seed;
  private final Consumer<String> warnings;

  /** Starts from a pipeline that has no calibration. */
  public Fitting(Pipeline pipeline, long seed, Consumer<String> warnings) {
    this.pipeline = pipeline;
    this.seed = seed;
    this.warnings = warnings;
    rate = pipeline.rate();
  }

  /** Finds the wiring alone, from recordings of sources anywhere. */
  public Result unlabelled(List<Ears> recordings) {
    WireFinder finder = new WireFinder(recordings, rate);
    recordings.forEach(finder::hear);
    if (!finder.hasHeard()) {
      throw new HarkenException(
          "the audio has no source that both channels hear clearly; record a voice from all round the rig");
    }
    if (finder.isOneSided()) {
      warnings.accept(
          "the sources lie mostly to one side, so the delay is rough; record from both sides alike");
    }
    Wires wires = alive(finder.wires(false));
    return new Result(
        new EarsFile(wires, Optional.empty()),
        List.of(
            words(wires),
            "Nothing is known of the directions, so no gain is measured; --scenes fits those too."));
  }

  /** Fits the localiser to a measured head. */
  public Result measured(Head head) {
    SimulatedTakes takes = new SimulatedTakes(head, List.of());
    EarsFile ears =
        new EarsFile(
            Wires.SOUND.with(Wires.Learned.of(ResponseModel.of(head).tellsFrontFromBack())),
            Optional.of(Tuning.of(pipeline, takes, seed)));
    List<Take> scenes =
        IntStream.range(0, SIMULATED_TRIALS)
            .mapToObj(i -> takes.draw(new Dice(~seed, i)))
            .map(take -> new Take("a simulated take", take.mixture(), take.azimuth()))
            .toList();
    return new Result(
        ears,
        List.of(new Trial(pipeline, scenes).gain(ears, "simulated scenes that it did not fit to")));
  }

  /** Finds the wiring, and fits the localiser to the responses that some takes show. */
  public Result labelled(List<Take> given) {
    WireFinder finder = new WireFinder(given.stream().map(Take::fitted).toList(), rate);
    List<Take> takes = given.stream().filter(take -> isClear(take, finder)).toList();
    requireSpread(takes);
    Wires wires = alive(finder.wires(true));
    if (wires.swapped()) {
      warnings.accept(
          "sources labelled as left reach the second channel first: either the ears are swapped, or the labels count"
              + " clockwise. The labels are believed; if they do count clockwise, negate them and calibrate again");
    }
    List<String> findings = new ArrayList<>(List.of(words(wires), missing(takes)));
    EarsFile ears = new EarsFile(wires, Optional.empty());
    // Between the takes a fitted localiser guesses, where the trained one knows real heads.
    List<Take> pieces = takes.stream().flatMap(take -> take.fittedPieces().stream()).toList();
    if (gaps(takes).isEmpty() && new Trial(pipeline, pieces).isFaultless(ears)) {
      findings.add(
          "The first three quarters of every take are located rightly already, so the localiser is kept.");
    } else {
      ears = tuned(wires, takes);
    }
    if (ears.wires().learned() == Wires.Learned.SIDES) {
      findings.add(
          "The takes show no difference between front and back, so answers will doubt which it is.");
    }
    findings.add(
        new Trial(pipeline, takes.stream().map(Take::heldOut).toList())
            .gain(ears, "last quarters of the takes, which it did not fit to"));
    return new Result(ears, findings);
  }

  private EarsFile tuned(Wires wires, List<Take> takes) {
    List<Ears> mended =
        takes.stream().map(take -> wires.mender(rate).apply(take.fitted())).toList();
    ResponseModel surround =
        new ResponseModel(
            takes.stream().map(Take::azimuth).toList(),
            mended.stream().map(each -> Differences.of(each, rate)).toList());
    List<float[]> voices =
        mended.stream()
            .map(each -> Mix.rms(each.left()) > Mix.rms(each.right()) ? each.left() : each.right())
            .toList();
    return new EarsFile(
        wires.with(Wires.Learned.of(surround.tellsFrontFromBack())),
        Optional.of(Tuning.of(pipeline, new SimulatedTakes(surround.head(rate), voices), seed)));
  }

  private static Wires alive(Wires wires) {
    if (Math.abs(wires.gain()) > EarsFile.MOST_DECIBELS) {
      throw new HarkenException(
          "channel %s is %s dB weaker than the other, so it holds only crosstalk; check that microphone, or --channels"
              .formatted(wires.gain() > 0 ? 2 : 1, Math.round(Math.abs(wires.gain()))));
    }
    return wires;
  }

  private boolean isClear(Take take, WireFinder finder) {
    boolean clear = finder.hear(take.fitted(), take.azimuth());
    if (!clear) {
      warnings.accept(
          take.name()
              + " has no source that both channels hear clearly, and is left out; record it again, nearer");
    }
    return clear;
  }

  private static void requireSpread(List<Take> takes) {
    DoubleSummaryStatistics sides =
        takes.stream()
            .mapToDouble(take -> Math.sin(Math.toRadians(take.azimuth().degrees())))
            .summaryStatistics();
    long directions =
        takes.stream().map(take -> Head.GRID.nearest(take.azimuth())).distinct().count();
    if (directions < LEAST_DIRECTIONS || sides.getMin() > -0.4 || sides.getMax() < 0.4) {
      throw new HarkenException(
          "there are clear takes from %s directions; at least %s are needed, to the left and to the right, and 12 all round are best"
              .formatted(directions, LEAST_DIRECTIONS));
    }
  }

  private static String gaps(List<Take> takes) {
    return IntStream.rangeClosed(-5, 6)
        .mapToObj(i -> new Azimuth(30.0 * i))
        .filter(
            place ->
                takes.stream().noneMatch(take -> take.azimuth().isWithin(COVERED_DEGREES, place)))
        .map(place -> String.format(Locale.ROOT, "%+.0f°", place.degrees()))
        .collect(Collectors.joining(", "));
  }

  private static String missing(List<Take> takes) {
    String gaps = gaps(takes);
    return gaps.isEmpty()
        ? "No direction is missing."
        : "Missing, and so only guessed: " + gaps + ".";
  }

  private static String words(Wires wires) {
    return String.format(
        Locale.ROOT,
        "Channel 1 is %+.1f dB louder and %+.2f ms earlier than channel 2%s%s.",
        wires.gain(),
        1000 * wires.lead(),
        wires.inverted() ? ", and one is upside down" : "",
        wires.swapped() ? "; it is the right ear" : "");
  }
}
