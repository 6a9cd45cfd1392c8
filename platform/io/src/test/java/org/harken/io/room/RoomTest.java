package org.harken.io.room;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.harken.api.Azimuth;
import org.harken.io.audio.WavWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RoomTest {
  private final List<String> warnings = new ArrayList<>();
  @TempDir Path folder;

  @Test
  void aFolderGivesTheResponsesInItsIndex() throws IOException {
    Room room = read("azimuth,file\n90,90.wav\n330,-30.wav\n-30,-30.wav\n", 90, -30);
    assertThat(room.azimuths()).containsExactly(new Azimuth(-30), new Azimuth(90));
    assertThat(room.at(new Azimuth(92.5))).usingRecursiveComparison().isEqualTo(Sofa.ears(90));
    assertThat(room.near(new Azimuth(93), 2.5)).isEmpty();
    assertThat(Room.files(folder)).contains(folder.resolve("index.csv"), folder.resolve("90.wav"));
    assertThat(warnings).isEmpty();
  }

  @Test
  void anIndexThatCountsClockwiseIsCorrected() throws IOException {
    assertThat(read("azimuth,file\n-90,90.wav\n", 90).azimuths()).containsExactly(new Azimuth(90));
    assertThat(warnings).singleElement().asString().contains("is mirrored");
  }

  @Test
  void aFaultInAFolderNamesItsLine() {
    assertThatThrownBy(() -> Room.read(folder, Sofa.RATE, warnings::add))
        .hasMessageContaining("has no index.csv");
    assertThatThrownBy(() -> read("azimuth,file\n0,0.wav\n0,5.wav\n", 0, 5))
        .hasMessageContaining("line 3: line 2 has the same azimuth");
    assertThatThrownBy(() -> read("azimuth,file\n0,lost.wav\n"))
        .hasMessageContainingAll("index.csv, line 2", "lost.wav does not exist");
  }

  @Test
  void missingAzimuthsAreListedBesideThoseThatExist() {
    Path file = new Sofa(-90, -60, -30, 0, 30, 60, 90, 100.5).writeIn(folder);
    Room room = Room.read(file, Sofa.RATE, warnings::add);
    List<Azimuth> wanted = Stream.of(0, 31, 120, 180).map(Azimuth::new).toList();
    assertThatThrownBy(() -> room.requireCovers(wanted, 1))
        .hasMessage(
            file
                + " has no response within 1 degrees of 120, 180; it has -90 to 90 in steps of 30, 100.5");
    assertThatThrownBy(() -> room.at(new Azimuth(10)))
        .hasMessageContaining("within 2.5 degrees of 10;");
  }

  private Room read(String index, int... azimuths) throws IOException {
    Files.writeString(folder.resolve("index.csv"), index);
    for (int azimuth : azimuths) {
      try (WavWriter writer = new WavWriter(folder.resolve(azimuth + ".wav"), Sofa.RATE)) {
        writer.append(Sofa.ears(azimuth));
        writer.commit();
      }
    }
    return Room.read(folder, Sofa.RATE, warnings::add);
  }
}
