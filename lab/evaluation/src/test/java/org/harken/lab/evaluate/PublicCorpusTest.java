package org.harken.lab.evaluate;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small seeded evaluations on real recordings, which guard the accuracy of the bundled presets. */
@EnabledIfSystemProperty(named = "harken.data", matches = ".+")
class PublicCorpusTest {
  private static final int SAMPLE = 128;
  private static final Corpus CORPUS =
      new Corpus(
          Path.of(System.getProperty("harken.data"), "corpus"),
          List.of(),
          Optional.empty(),
          16_000,
          warning -> {});
  private static final Lineup DEFAULT = TinyCorpus.lineup("default");
  private static final Map<Run, Findings> FINDINGS = new HashMap<>();

  private record Run(Condition condition, int sample) {}

  @Test
  void sourceModelsHelpAndAdaptationHelpsFurther() {
    Findings findings =
        TinyCorpus.run(CORPUS, TinyCorpus.lineup("paper"), 2 * SAMPLE, Condition.PAPER).get(0);
    ToDoubleFunction<String> error =
        system ->
            Stream.of("0 dB", "-6 dB")
                    .mapToDouble(row -> TinyCorpus.score(findings, row, system, Measure.ERROR))
                    .sum()
                / 2;

    assertThat(error.applyAsDouble(Lineup.UBM))
        .isLessThan(error.applyAsDouble(Lineup.NO_MODELS) - 5);
    assertThat(error.applyAsDouble(Lineup.UBM + Lineup.ADAPTED))
        .isLessThan(error.applyAsDouble(Lineup.UBM) - 1);
  }

  @Test
  void thePapersNetworksFindALoneTalker() {
    Findings findings =
        TinyCorpus.run(CORPUS, TinyCorpus.lineup("baseline"), 2 * SAMPLE, Condition.ALONE).get(0);

    assertThat(TinyCorpus.score(findings, "enrolled", "baseline", Measure.ERROR)).isLessThan(5);
  }

  /** The scenes are always the same. A limit that lies near the true rate needs more of them. */
  @ParameterizedTest
  @CsvSource({
    "PAPER, 512, 0 dB, ERROR, 11",
    "PAPER, 128, -6 dB, ERROR, 16",
    "SPEECH, 128, 0 dB, ERROR, 13",
    "SPEECH, 128, -6 dB, ERROR, 13",
    "ALONE, 128, enrolled, ERROR, 3",
    "TALKER, 512, another target, ERROR, 5",
    "SOUNDS, 128, 0 dB, ERROR, 9",
    "ABSENT, 128, 'enrolled, masker', FALSE_PRESENCE, 15",
    "LEVEL, 128, 0 dB, MOVED, 0"
  })
  void defaultPresetStaysWithinItsLimits(
      Condition condition, int sample, String row, Measure measure, double most) {
    Findings findings =
        FINDINGS.computeIfAbsent(
            new Run(condition, sample),
            run -> TinyCorpus.run(CORPUS, DEFAULT, sample, condition).get(0));

    assertThat(TinyCorpus.score(findings, row, "default", measure)).isLessThanOrEqualTo(most);
  }
}
