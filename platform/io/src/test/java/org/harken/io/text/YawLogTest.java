package org.harken.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harken.io.Mutations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class YawLogTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,degrees\n1,170\n2.0,-150\n",
        "pitch;Yaw;Time (s)\n0;170;1\n0;210;2,0\n",
        "1,170\n2.0,-150\n",
        "1;170\n2,0;-150\n",
        "# from a tracker\n1.0e+00 1.7e+02\n  2.0e+00   -1.5e+02\n",
        "# time yaw\n1 170\n2 -150\n"
      })
  void theYawTurnsTheShortWayAndHoldsPastTheEnds(String text) throws IOException {
    YawLog log = read(text);
    assertThat(Stream.of(0.0, 1.0, 1.125, 1.5, 2.0, 9.0).map(log::degreesAt))
        .containsExactly(170.0, 170.0, 175.0, -170.0, -150.0, -150.0);
  }

  @Test
  void timesMustRise() {
    assertThatThrownBy(() -> read("0,1\n1,2\n1,3\n"))
        .hasMessageContaining("line 3: time 1.0 is not after 1.0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"time (ms),yaw\n0,1\n", "angle,t\n0,1\n", "0,1,2\n"})
  void unknownColumnsAreNotGuessed(String text) {
    assertThatThrownBy(() -> read(text))
        .hasMessageContaining("needs a header row with time,degrees");
  }

  @Test
  void anHourAtAHundredHertzIsRead() throws IOException {
    YawLog log =
        read(
            IntStream.range(0, 360_000)
                .mapToObj(i -> i / 100.0 + "," + i % 100)
                .collect(Collectors.joining("\n")));
    assertThat(log.degreesAt(3599.425)).isCloseTo(42.5, within(1e-6));
  }

  @Test
  void damageEndsInAYawOrOurError() {
    Mutations.check(
        "0,10.5\n1.5,-170\n2,1e2\n".getBytes(StandardCharsets.UTF_8),
        2000,
        bytes ->
            assertThat(YawLog.read(Files.write(folder.resolve("yaw"), bytes)).degreesAt(1))
                .isBetween(-180.0, 180.0));
  }

  private YawLog read(String text) throws IOException {
    return YawLog.read(Files.writeString(folder.resolve("yaw.csv"), text));
  }
}
