package org.harken;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.harken.api.Ears;
import org.harken.api.Model;
import org.harken.api.Tensor;
import org.harken.io.Safetensors;
import org.harken.spi.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What only the classic stages can use goes on working under the default preset. */
class OldSettingsTest {
  private static final Ears BURSTS = Signals.burstsFromTheLeft(0.5);

  @TempDir Path folder;

  private static void requireClassic(String key, String value) {
    List<String> warnings = new ArrayList<>();
    try (Harken harken = Harken.builder().set(key, value).warnings(warnings::add).build();
        Harken classic = Harken.builder().config("classic").set(key, value).build()) {
      assertThat(harken.locate(BURSTS, Signals.RATE))
          .isEqualTo(classic.locate(BURSTS, Signals.RATE));
    }
    assertThat(warnings).singleElement().asString().contains("'classic'");
  }

  @ParameterizedTest
  @CsvSource({
    "localiser.model, paper-localiser",
    "localiser.dnn.model, paper-localiser",
    "fusion.model, fusion",
    "weighting.model, weighting",
    "weighting.components, 4",
    "weighting.gmm-relative.floor, 1"
  })
  void aSettingOfTheClassicStagesChoosesThem(String key, String value) {
    requireClassic(key, value);
  }

  @Test
  void aMissingModelOfTheDefaultIsAnErrorAndNoReasonToChooseThem() {
    assertThatThrownBy(() -> Harken.builder().set("model", "typo.safetensors").build())
        .hasMessageContaining("typo.safetensors");
  }

  @Test
  void aSourceThatWasEnrolledForThemChoosesThem() {
    Model alarm = Configuration.of(Harken.builder()).model("alarm");
    Map<String, Tensor> tensors = new HashMap<>(alarm.tensors());
    tensors.keySet().removeIf(name -> name.startsWith("recurrent."));
    Path file = folder.resolve("old.safetensors");
    Safetensors.write(new Model(alarm.origin(), alarm.metadata(), tensors), file);

    requireClassic("target", file.toString());
  }

  @ParameterizedTest
  @CsvSource({
    "fusion.bias, 1",
    "model, recurrent",
    "fusion, paper",
    "tracker.gate, 30",
    "target, alarm"
  })
  void otherSettingsKeepTheDefault(String key, String value) {
    List<String> warnings = new ArrayList<>();
    try (Harken harken = Harken.builder().set(key, value).warnings(warnings::add).build()) {
      assertThat(harken.locate(BURSTS, Signals.RATE).sources()).isNotEmpty();
    }
    assertThat(warnings).isEmpty();
  }
}
