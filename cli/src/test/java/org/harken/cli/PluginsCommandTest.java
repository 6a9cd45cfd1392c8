package org.harken.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.harken.api.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PluginsCommandTest {
  @TempDir Path folder;

  @Test
  void eachFormatHasStagesParametersAndModels() {
    assertThat(Run.of("plugins").out())
        .containsSubsequence(
            "frontend",
            "gammatone",
            "adaptation",
            "per-band",
            "rounds = 10",
            "models",
            "speech, ubm");
    Run json = Run.of("plugins", "--format", "json");
    assertThat(json.field("stage"))
        .containsAll(Arrays.stream(Stage.values()).map(Stage::toString).toList());
    assertThat(json.out())
        .contains(
            "{\"name\":\"rounds\",\"unit\":\"\",\"default\":\"10\",\"range\":\"whole numbers",
            "\"models\":[\"alarm\"");
    assertThat(Run.of("plugins", "--format", "csv").lines())
        .anyMatch(row -> row.matches("adaptation,per-band,.+,true,,rounds,,10,whole numbers.*"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "json", "csv"})
  void aBrokenJarIsListedWithItsReason(String format) throws IOException {
    Files.writeString(folder.resolve("half.jar"), "PK");
    Run run = Run.of("plugins", "--plugins", folder, "--format", format);
    assertThat(run.lines()).last().asString().containsPattern("half\\.jar.*copied");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void aBrokenJarIsAWarningAndLocateGoesOn() throws IOException {
    Files.writeString(folder.resolve("half.jar"), "PK");
    Run run = Run.of("locate", Sample.wav(folder.resolve("a.wav")), "--plugins", folder);
    assertThat(run.err()).hasLineCount(1).contains("warning", "half.jar");
    assertThat(run.out()).contains("speech at");
  }
}
