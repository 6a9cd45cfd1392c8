package org.harken.lab.evaluate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.harken.Localisation;
import org.harken.api.Azimuth;
import org.harken.api.Belief;
import org.harken.api.SourceModel;
import org.harken.api.Weights;
import org.harken.assembly.Chain;
import org.harken.assembly.stream.Attention;
import org.harken.assembly.stream.Frames;
import org.harken.assembly.stream.Intake;
import org.harken.assembly.stream.PooledWindows;

/** One system at work on one recording, as {@code locate} does it. */
final class Locating {
  private final Contender.Entry entry;
  private final int audibleBands;
  private final PooledWindows windows;

  Locating(Contender.Entry entry, int rate) {
    this.entry = entry;
    audibleBands = Intake.audibleBands(entry.chain().layout(), rate);
    windows = new PooledWindows(audibleBands);
  }

  /**
   * What a system made of a whole scene.
   *
   * @param outcome its answer
   * @param weights of all frames, as extraction applies them
   */
  record Result(Outcome outcome, Weights weights) {}

  /** Has each system locate the target of a rendered scene. */
  static List<Outcome> outcomes(Recording recording, List<Contender.Entry> entries) {
    return each(recording, entries, (locating, frames) -> locating.outcome(recording, frames));
  }

  /** Does the same, and keeps the weights. */
  static List<Result> withWeights(Recording recording, List<Contender.Entry> entries) {
    return each(recording, entries, (locating, frames) -> locating.result(recording, frames));
  }

  private static <T> List<T> each(
      Recording recording, List<Contender.Entry> entries, BiFunction<Locating, Frames, T> work) {
    SharedHearing hearing = new SharedHearing(recording.rate(), SharedHearing.WHOLE, warning -> {});
    SortedMap<Integer, T> results = new TreeMap<>();
    for (int i = 0; i < entries.size(); i++) {
      int place = i;
      Locating locating = new Locating(entries.get(i), recording.rate());
      hearing.add(
          entries.get(i).chain(),
          (frames, time) -> results.put(place, work.apply(locating, frames)));
    }
    hearing.play(recording);
    return List.copyOf(results.values());
  }

  /** Takes the next frames of a recording of any length. */
  void add(Frames frames) {
    windows.add(entry.chain(), frames);
  }

  /** Ends a recording that lasted so many seconds. */
  Outcome finish(Label label, Optional<Azimuth> truth, double seconds) {
    try (windows) {
      windows.flush(entry.chain());
      return Outcome.of(label, entry.name(), truth, windows.answers(entry.chain(), seconds).get(0));
    }
  }

  private Outcome outcome(Recording recording, Frames frames) {
    if (entry.oracle() && frames.count() > 0) {
      return byOracle(recording, frames).outcome();
    }
    add(frames);
    return finish(recording.label(), recording.truthAt(0), recording.seconds());
  }

  private Result result(Recording recording, Frames frames) {

    if (entry.oracle() && frames.count() > 0) {
      return byOracle(recording, frames);
    }
    List<float[]> weights = new ArrayList<>();
    windows.extract(more -> Collections.addAll(weights, more.values()));
    Outcome outcome = outcome(recording, frames);
    return new Result(outcome, new Weights(weights.toArray(float[][]::new)));
  }

  private Result byOracle(Recording recording, Frames frames) {
    Chain chain = entry.chain();
    SourceModel target = chain.targets().get(0);
    Weights mask = recording.oracleMask(chain.periphery());
    try (Attention attention = new Attention()) {
      Belief belief =
          attention.fuse(
              chain, frames, frames.window(audibleBands, target, chain.background()), mask);
      Localisation answer =
          attention.answer(chain, target, belief, recording.seconds(), frames.lastYaw());
      return new Result(
          Outcome.of(recording.label(), entry.name(), recording.truthAt(0), answer), mask);
    }
  }
}
