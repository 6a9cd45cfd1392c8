package org.harken.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CalibrateCommandTest {
  @TempDir Path folder;

  @Test
  void theSettingsMayNameTheFileThatIsMadeAndMadeAgain() throws IOException {
    Path take = Sample.wav(folder.resolve("take.wav"));
    Path settings = Files.writeString(folder.resolve("robot.properties"), "ears = robot.ears\n");
    Path ears = folder.resolve("robot.ears");

    for (int time = 0; time < 2; time++) {
      assertThat(Run.of("calibrate", "--config", settings, "--out", ears, take).out())
          .contains("Use it with");
    }

    assertThat(Run.of("locate", "--config", settings, take).out()).contains("speech at");
  }
}
