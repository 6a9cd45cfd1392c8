package org.harken.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RttmTest {
  private static final String TURN = "SPEAKER m 1 0.5 2 <NA> <NA> ann <NA> <NA>\n";

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("true.rttm"), text);
  }

  @Test
  void theFormatsOtherLinesAreLeftOut() throws IOException {
    Path file = file(";; a comment\n\nSPKR-INFO m 1 <NA> <NA> <NA> unknown ann <NA>\n" + TURN);

    assertThat(Rttm.read(file))
        .containsExactly(Map.entry("m", List.of(new Segment("ann", 0.5, 2.5))));
  }

  @Test
  void aDamagedTurnIsRefusedAndNotLost() throws IOException {
    Path file = file(TURN + TURN.replace("SPEAKER", "SPEKER"));

    assertThatThrownBy(() -> Rttm.read(file))
        .hasMessageContainingAll("true.rttm", "line 2", "SPEKER");
  }
}
