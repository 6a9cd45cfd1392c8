package org.harken.io.room;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harken.api.Azimuth;
import org.harken.api.Ears;
import org.harken.io.Mutations;
import org.harken.io.text.Row;
import org.harken.io.text.Table;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Measured heads and rooms that other software wrote. */
@EnabledIfSystemProperty(named = "harken.data", matches = ".+")
class RoomSamplesTest {
  private static final Path DATA = Path.of(System.getProperty("harken.data", ""));

  private final List<String> warnings = new ArrayList<>();

  static List<Row> samples() {
    return Table.read(
        DATA.resolve("formats/sofa/expected.csv"),
        List.of("file", "sample_rate", "mirrored", "level_difference_db", "lead_ms"),
        List.of());
  }

  static Stream<Path> corpus() {
    return Stream.of("heads", "rooms")
        .flatMap(kind -> Stream.of(DATA.resolve("corpus").resolve(kind).toFile().listFiles()))
        .filter(file -> file.isDirectory() || file.getName().endsWith(".sofa"))
        .map(file -> file.toPath());
  }

  @ParameterizedTest
  @MethodSource("samples")
  void eachSampleReadsAsListedOrIsNoHead(Row listed) {
    int rate = (int) listed.number("sample_rate");
    if (listed.text("mirrored").equals("undecidable")) {
      assertThatThrownBy(() -> Room.read(listed.path("file"), rate, warnings::add))
          .hasMessageContaining("ear height");
      return;
    }
    boolean mirrored = listed.text("mirrored").equals("yes");
    Room room = Room.read(listed.path("file"), rate, warnings::add);
    Azimuth side = new Azimuth(mirrored ? -90 : 90);
    Ears ears = room.near(side, 10).orElseThrow();
    // Where a set has nothing at the side, the listed measurement is a neighbour off the plane.
    boolean same = room.near(side, 0.1).isPresent();
    assertThat(warnings).hasSize(mirrored ? 1 : 0);
    assertThat(levelDifference(ears))
        .isCloseTo(listed.number("level_difference_db"), within(same ? 0.01 : 3));
    assertThat(1000.0 * (onset(ears.right()) - onset(ears.left())) / rate)
        .isCloseTo(listed.number("lead_ms"), within(same ? 0.02 : 0.2));
  }

  @ParameterizedTest
  @MethodSource("corpus")
  void noSetOfTheCorpusIsMirroredAndEachWouldBeCaught(Path path) {
    Room room = Room.read(path, 16_000, warnings::add);
    assertThat(warnings).isEmpty();
    assertThat(levelDifference(room.near(new Azimuth(60), 20).orElseThrow())).isPositive();
    List<Response> mirrored =
        room.azimuths().stream()
            .map(azimuth -> new Response(azimuth, room.at(azimuth)).mirrored())
            .toList();
    assertThat(Sides.areExchanged(mirrored, 16_000)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"mesh2hrtf-sofar.sofa", "surrey-anechoic-16k.sofa"})
  void damageToARealFileEndsInARoomOrOurError(String name) throws IOException {
    Mutations.check(
        Files.readAllBytes(DATA.resolve("formats/sofa").resolve(name)),
        1500,
        bytes -> Room.readSofa(bytes, name, 16_000, warnings::add));
  }

  private static double levelDifference(Ears ears) {
    return 10
        * Math.log10(
            Arrays.stream(squares(ears.left())).sum() / Arrays.stream(squares(ears.right())).sum());
  }

  /** Returns where a response first reaches a tenth of its peak. */
  private static int onset(float[] samples) {
    double[] squares = squares(samples);
    double threshold = Arrays.stream(squares).max().orElseThrow() / 100;
    return IntStream.range(0, squares.length)
        .filter(i -> squares[i] >= threshold)
        .findFirst()
        .orElseThrow();
  }

  private static double[] squares(float[] samples) {
    return IntStream.range(0, samples.length)
        .mapToDouble(i -> (double) samples[i] * samples[i])
        .toArray();
  }
}
