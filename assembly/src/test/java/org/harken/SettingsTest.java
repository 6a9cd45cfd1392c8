package org.harken;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.harken.api.Ears;
import org.harken.api.SettingException;
import org.harken.io.Safetensors;
import org.harken.spi.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "fusion | mean | no fusion named 'mean'; installed: learned, paper, recurrent",
        "fuson | paper | no setting named 'fuson'; known: frontend, cues",
        "adaptation.round | 5 | the adaptation 'per-band' has: rounds, target, tolerance",
        "adaptation.one-gain.ronuds | 5 | the adaptation 'one-gain' has: rounds",
        "adaptation.rounds | -1 | adaptation.rounds can't be '-1'",
        "fusion | paper,learned | fusion takes one plugin",
        "target | alice | no model or file named 'alice'; installed: alarm",
        "frontend.bands | 16 | the localiser 'recurrent' does not fit the frontend 'gammatone'",
        "frontend.bands | 64 | `harken train --from recurrent --speech FOLDER --examples 2000 --set frontend.bands=64 ",
        "cues | ccf-ild, itd-ild | --set 'cues=ccf-ild, itd-ild' --out",
        "cues.lag | 0.5 | the localiser 'recurrent' does not fit the cues 'ccf-ild'"
      })
  void aWrongSettingSaysWhatWouldBeRight(String key, String value, String message) {
    assertThatThrownBy(() -> Harken.builder().set(key, value).build())
        .isInstanceOf(SettingException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aModelOfTheWrongKindSaysSo() {
    assertThatThrownBy(() -> Harken.builder().target("fusion").build())
        .hasMessageContaining("is a harken-fusion model; a harken-source model is needed");
  }

  @Test
  void aFileBuildsOnItsPresetAndFindsModelsBesideItself() throws IOException {
    Safetensors.write(
        Configuration.of(Harken.builder()).model("alarm"), folder.resolve("mine.safetensors"));
    Path file =
        Files.writeString(
            folder.resolve("a.properties"), "Preset = paper\ntarget = mine.safetensors\n");
    try (Harken harken = Harken.builder().config(file).build();
        Harken same = Harken.builder().config("paper").target("alarm").build()) {
      Ears ears = Signals.burstsFromTheLeft(0.5);
      assertThat(harken.locate(ears, Signals.RATE).sources())
          .isEqualTo(same.locate(ears, Signals.RATE).sources());
    }
  }

  @Test
  void aPluginThatStaysInASwapKeepsItsParameters() {
    Configuration before =
        Configuration.of(
            Harken.builder().config("classic").set("weighting.model", "mine.safetensors"));
    Configuration after = before.with(Map.of("weighting", "gmm-relative, dnn, none"));

    assertThat(after.setting("weighting.model")).isEqualTo("mine.safetensors");
  }

  @Test
  void swappingAStageDropsTheParametersOfItsOldPlugin() {
    try (Harken harken = Harken.builder().config("paper").set("adaptation.rounds", "3").build();
        Harken same = Harken.builder().config("paper").set("adaptation", "none").build()) {
      harken.set("adaptation", "none");
      Ears ears = Signals.burstsFromTheLeft(0.5);
      assertThat(harken.locate(ears, Signals.RATE).sources())
          .isEqualTo(same.locate(ears, Signals.RATE).sources());
    }
  }
}
