package org.harken.lab.evaluate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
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
  static List<Result> all(Recording recording, List<Contender.Entry> entries) {
    SharedHearing hearing = new SharedHearing(recording.rate(), SharedHearing.WHOLE, warning -> {});
    Result[] results = new Result[entries.size()];
    for (int i = 0; i < results.length; i++) {
      int place = i;
      Locating locating = new Locating(entries.get(i), recording.rate());
      hearing.add(
          entries.get(i).chain(),
          (frames, time) -> results[place] = locating.whole(recording, frames));
    }
    hearing.play(recording);
    return List.of(results);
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

  private Result whole(Recording recording, Frames frames) {

    if (entry.oracle() && frames.count() > 0) {
      return byOracle(recording, frames);
    }
    List<float[]> weights = new ArrayList<>();
    windows.extract(more -> Collections.addAll(weights, more.values()));
    windows.add(entry.chain(), frames);
    Outcome outcome = finish(recording.label(), recording.truthAt(0), recording.seconds());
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
