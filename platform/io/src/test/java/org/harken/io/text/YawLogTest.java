package org.harken.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harken.io.Mutations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class YawLogTest {
  private final List<String> warnings = new ArrayList<>();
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

  @ParameterizedTest
  @ValueSource(
      strings = {
        "t,yaw\n0,10\n2,50",
        "seconds,degrees\n0,10\n2,50",
        "Timestamp (ms),Yaw,Pitch\n0,10,3\n2000,50,3",
        "time[ms];yaw_deg\n0;10\n2000;50",
        "time_us,headYaw\n0,10\n2e6,50",
        "timeMs,yaw [°]\n0,10\n2000,50",
        "time,yaw (rad)\n0,0.174533\n2,0.872665",
        "time,heading\n0,350\n2,310",
        "time,yaw\n0,99\n0,10\n2,50\n2,50",
        "time,timestamp,heading,yaw\n0,7,1,10\n2,8,1,50",
        "time,yaw\n0:00:00,10\n0:00:02.0,50",
        "time,qw,qx,qy,qz\n0,0.996195,0,0,0.087156\n2,0.906308,0,0,0.422618",
        "quat.z,quat.x,t,quat.w,quat.y\n-0.174311,0,0,-1.992389,0\n0.422618,0,2,0.906308,0",
        "# timestamp tx ty tz qx qy qz qw\n0 1 2 3 0 0 0.087156 0.996195\n2 1 2 3 -0.073387 0.157379 0.416198 0.892539"
      })
  void trackersLogsGiveTheSameTurn(String text) throws IOException {
    assertThat(read(text).degreesAt(0.5)).isCloseTo(20, within(0.01));
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "1766000000,1766000002",
    "1766000000000,1766000002000",
    "1766000000000000000,1766000002000000000",
    "2025-12-31T23:59:59Z,2026-01-01T00:00:01Z",
    "23:59:59,00:00:01",
    "14:30:00.5,14:30:02.5"
  })
  void clockTimesCountFromTheFirstRow(String first, String second) throws IOException {
    assertThat(read("time,yaw\n" + first + ",10\n" + second + ",50").degreesAt(0.5))
        .isCloseTo(20, within(0.01));
    assertThat(warnings).singleElement().asString().contains("first row");
  }

  @Test
  void aDatedRowFromTheDayBeforeIsNotTakenForOneAfterMidnight() {
    assertThatThrownBy(() -> read("time,yaw\n2026-01-02T10:00:00,10\n2026-01-01T20:00:00,50"))
        .hasMessageContaining("its time");
  }

  @Test
  void likelyRadiansAndAnotherUpAxisAreWarnedOf() throws IOException {
    read("time,yaw\n0,0\n1,1.05");
    read("time,yaw (deg)\n0,0\n1,1.05");
    read("time,qw,qx,qy,qz\n0,1,0,0,0\n1,0.866,0,0.5,0");
    assertThat(warnings)
        .satisfiesExactly(
            warning -> assertThat(warning).contains("yaw (rad)"),
            warning -> assertThat(warning).contains("z up"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"yaw", "heading"})
  void aClockwiseLogIsTurnedOnce(String heading) throws IOException {
    Path file = Files.writeString(folder.resolve("yaw.csv"), "time," + heading + "\n0,30");
    assertThat(YawLog.read(file, true, warnings::add).degreesAt(0)).isEqualTo(-30);
  }

  @Test
  void timesMustNotFall() {
    assertThatThrownBy(() -> read("0,1\n1,2\n0.5,3\n"))
        .hasMessageContaining("line 3: its time, 0.5 s, is before");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"time (min),yaw\n0,1\n", "time,yaw (rad/s)\n0,1\n", "angle,t\n0,1\n", "0,1,2\n"})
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

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0,10.5\n1.5,-170\n2,1e2\n",
        "t_ms,qw,qx,qy,qz\n0,1,0,0,0\n1e3,.5,0,0,1e1\n",
        "time,yaw_rad\n2026-01-01 10:00:00.1,1e30\n"
      })
  void damageEndsInAYawOrOurError(String log) {
    Mutations.check(
        log.getBytes(StandardCharsets.UTF_8),
        700,
        bytes ->
            assertThat(
                    YawLog.read(Files.write(folder.resolve("yaw"), bytes), false, warning -> {})
                        .degreesAt(1))
                .isBetween(-180.0, 180.0));
  }

  private YawLog read(String text) throws IOException {
    return YawLog.read(Files.writeString(folder.resolve("yaw.csv"), text), false, warnings::add);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aPipesRowsCountAsTheyCome() throws Exception {
    Path pipe = folder.resolve("yaw");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    YawLog log = new YawLog(pipe, false, 0, warning -> {}).asItComes();
    Duration patience = Duration.ofMinutes(5);
    try (PrintStream tracker = new PrintStream(Files.newOutputStream(pipe), true, UTF_8)) {
      assertThat(log.await(0, Duration.ZERO)).isFalse();
      assertThat(log.degreesAt(0)).isZero();
      tracker.print("my tracker\ntime,yaw\n0,10\n");
      assertThat(log.await(0, patience)).isTrue();
      assertThat(log.degreesAt(0.5)).isEqualTo(10);
      tracker.print("1,30\r\n");
      assertThat(log.await(1, patience)).isTrue();
      assertThat(log.degreesAt(0.5)).isEqualTo(20);
      tracker.print("2,left\n");
      assertThatThrownBy(() -> log.await(2, patience)).hasMessageContaining("line 5");
    }
  }
}
