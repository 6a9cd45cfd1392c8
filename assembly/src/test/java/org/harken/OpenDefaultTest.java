package org.harken;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.harken.api.Azimuth;
import org.harken.api.Ears;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The default takes other stages, and says when it has not been trained after them. */
class OpenDefaultTest {
  private static final Ears DEMO = Signals.demo();

  private final List<String> warnings = new ArrayList<>();

  private Localisation locate(Harken.Builder builder) {
    try (Harken harken = builder.warnings(warnings::add).build()) {
      return harken.locate(DEMO, Signals.RATE);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "weighting | dnn | not 'dnn', so its answers may be wrong",
        "spectrum.decay | 30 | after the spectrum 'ratemap', not 'ratemap decay=30'",
        "frontend.bandwidth | 3.0 | `harken train --from recurrent --speech FOLDER --examples 2000 --set frontend.bandwidth=3.0 --out"
      })
  void aStageThatItHasNotMetIsNamed(String key, String value, String words) {
    locate(Harken.builder().set(key, value));

    assertThat(warnings).singleElement().asString().contains(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"weighting | gmm", "weighting | gmm-relative, dnn", "localiser | dnn"})
  void theTalkerIsFoundAfterStagesThatItHasMet(String key, String value) {
    Localisation answer = locate(Harken.builder().set(key, value));
    assertThat(answer.azimuth().orElseThrow().degrees()).isCloseTo(30, within(Azimuth.TOLERANCE));
    assertThat(warnings).isEmpty();
  }

  @Test
  void aClassicFusionAfterTheDefaultsStagesIsWarnedOf() {
    locate(Harken.builder().set("fusion", "learned"));

    assertThat(warnings)
        .anyMatch(warning -> warning.contains("after the localiser 'dnn', not 'recurrent'"))
        .anyMatch(
            warning ->
                warning.contains("after the weighting 'gmm-relative, dnn', not 'recurrent'"));
  }

  @Test
  void aModelOfTheLastReleaseSaysThatNoAdaptationCounts() {
    locate(Harken.builder().config(Signals.resource("stored-by-1.1.0/settings.properties")));

    assertThat(warnings)
        .satisfiesExactly(
            first -> assertThat(first).contains("no UBM or adaptation counts", "train --from"),
            second -> assertThat(second).contains("no sample of the voice", "enrol it again"));
  }

  @Test
  void anythingIsTheUniversalBackgroundAsATarget() {
    assertThat(locate(Harken.builder().target("anything")).belief())
        .isEqualTo(locate(Harken.builder().target("ubm")).belief());
  }
}
