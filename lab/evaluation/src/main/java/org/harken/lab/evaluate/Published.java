package org.harken.lab.evaluate;

import java.util.List;
import java.util.Optional;

/**
 * One of the two-peak error rates that the text of Ma, Gonzalez and Brown (2018) states. Its other
 * results are given only as bars.
 *
 * @param row the ratio
 * @param masker of the paper's kind
 * @param system which of its systems
 * @param percent the error rate
 */
record Published(String row, String masker, String system, int percent) {
  private static final List<Published> ALL =
      List.of(
          new Published("0 dB", "alarm", Lineup.NO_MODELS, 14),
          new Published("0 dB", "alarm", Lineup.UBM, 2),
          new Published("0 dB", "phone", Lineup.NO_MODELS, 41),
          new Published("0 dB", "phone", Lineup.UBM, 31),
          new Published("-6 dB", "alarm", Lineup.NO_MODELS, 30),
          new Published("-6 dB", "alarm", Lineup.UBM, 12),
          new Published("-6 dB", "phone", Lineup.NO_MODELS, 55),
          new Published("-6 dB", "phone", Lineup.UBM, 42));

  /** Returns the figures that some findings have a counterpart of, in their table by masker. */
  static List<Published> comparableWith(Findings findings, ScoreTable table) {
    return findings.name().equals(Condition.PAPER.toString()) && table.factor() == Factor.MASKER
        ? ALL.stream().filter(figure -> figure.ours(table).isPresent()).toList()
        : List.of();
  }

  Optional<Estimate> ours(ScoreTable table) {
    return table.estimate(row, masker, system, Measure.TWO_PEAK_ERROR);
  }
}
