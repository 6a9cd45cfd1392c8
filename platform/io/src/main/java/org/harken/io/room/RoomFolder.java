package org.harken.io.room;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.harken.api.Azimuth;
import org.harken.api.Ears;
import org.harken.api.HarkenException;
import org.harken.io.Limits;
import org.harken.io.audio.Clip;
import org.harken.io.text.Row;
import org.harken.io.text.Table;

/** Reads a folder of two-channel impulse responses, listed in its index.csv. */
final class RoomFolder {
  private static final String INDEX = "index.csv";
  private static final String AZIMUTH = "azimuth";
  private static final String FILE = "file";

  private RoomFolder() {}

  static List<Path> files(Path folder) {
    List<Path> files = new ArrayList<>(List.of(folder.resolve(INDEX)));
    readIndex(folder).forEach(row -> files.add(row.path(FILE)));
    return files;
  }

  static List<Response> read(Path folder, int rate, Consumer<String> warnings) {
    RoomSize size = new RoomSize(folder.toString(), Limits.SAMPLES_IN_MEMORY);
    Map<Azimuth, Row> seen = new HashMap<>();
    List<Response> responses = new ArrayList<>();
    for (Row row : readIndex(folder)) {
      Azimuth azimuth = new Azimuth(row.number(AZIMUTH));
      Row earlier = seen.put(azimuth, row);
      if (earlier != null) {
        // A list from -180 to 180, or from 0 to 360, closes the circle with its first direction.
        if (earlier.number(AZIMUTH) != row.number(AZIMUTH)) {
          continue;
        }
        throw row.error("line " + earlier.line() + " has the same azimuth; remove one");
      }
      Clip clip = readClip(row, warnings);
      Ears stored = new Ears(clip.channels()[0], clip.channels()[1]);
      size.add(1, stored.length(), clip.originalRate(), rate);
      responses.add(Response.of(azimuth, stored, 0, 0, clip.originalRate(), rate));
    }
    return responses;
  }

  private static List<Row> readIndex(Path folder) {
    Path index = folder.resolve(INDEX);
    if (!Files.exists(index)) {
      throw new HarkenException(
          folder + " has no index.csv; add one with the columns azimuth,file, or name a SOFA file");
    }
    List<Row> rows = Table.read(index, List.of(AZIMUTH, FILE), List.of());
    RoomSize.requireDirections(rows.size(), index.toString());
    return rows;
  }

  private static Clip readClip(Row row, Consumer<String> warnings) {
    Path file = row.path(FILE);
    Clip clip;
    try {
      clip = Clip.read(file, warnings);
    } catch (HarkenException e) {
      throw row.error(String.valueOf(e.getMessage()));
    }
    if (clip.channels().length != 2) {
      throw row.error(
          "%s must have 2 channels, the left ear and then the right, not %s"
              .formatted(file, clip.channels().length));
    }
    return clip;
  }
}
