package org.harken;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Release 1.1.0 wrote the folder's model, enrolment, calibration and settings, and the {@link
 * Transcript} of each of them and of its presets. The folder is never changed.
 */
class ReleasedAnswersTest {
  private static final Path STORED = Signals.resource("stored-by-1.1.0");

  @ParameterizedTest
  @ValueSource(strings = {"paper", "baseline", "classic", "settings", "calibrated"})
  void aConfigurationSaysWhatItSaid(String name) throws IOException {
    Path file = STORED.resolve(name + ".properties");
    List<String> released = Files.readAllLines(STORED.resolve("answers/" + name + ".csv"));
    String config = Files.exists(file) ? file.toString() : name;

    // That release had no voice stage, so its sources were numbered by their places alone.
    assertRepeats(Harken.builder().config(config).set("voice", "none"), released, line -> true);
    if (Files.exists(file)) {
      assertRepeats(Harken.builder().config(config), released, line -> !line.contains(" source "));
    }
  }

  private static void assertRepeats(
      Harken.Builder builder, List<String> all, Predicate<String> compared) {
    List<String> released = all.stream().filter(compared).toList();
    List<String> now;
    try (Harken harken = builder.build()) {
      now = Transcript.of(harken).stream().filter(compared).toList();
    }

    assertThat(now)
        .map(ReleasedAnswersTest::place)
        .isEqualTo(released.stream().map(ReleasedAnswersTest::place).toList());
    assertThat(confidences(now)).containsExactly(confidences(released), within(0.002));
  }

  private static String place(String line) {
    return line.substring(0, line.lastIndexOf(','));
  }

  private static double[] confidences(List<String> lines) {
    return lines.stream()
        .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(',') + 1)))
        .toArray();
  }
}
