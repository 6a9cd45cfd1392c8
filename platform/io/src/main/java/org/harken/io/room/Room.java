package org.harken.io.room;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.harken.api.Azimuth;
import org.harken.api.Ears;
import org.harken.api.HarkenException;

/** A head's impulse responses at one elevation, in a room or in none, at one rate. */
public final class Room {
  /** Half a step of the usual 5-degree grid. */
  private static final double NEAR_DEGREES = 2.5;

  private final String name;
  private final List<Response> responses;

  private Room(String name, List<Response> found, int rate, Consumer<String> warnings) {
    boolean mirrored = Sides.areExchanged(found, rate);
    if (mirrored) {
      warnings.accept(
          name
              + " is mirrored: its sources on the left are nearer the right ear; its azimuths are negated");
    }
    this.name = name;
    this.responses =
        found.stream()
            .map(response -> mirrored ? response.mirrored() : response)
            .sorted(Comparator.comparingDouble(response -> response.azimuth().degrees()))
            .toList();
  }

  /**
   * Reads the horizontal plane of a SOFA file, or a folder with an index.csv of {@code
   * azimuth,file}.
   */
  public static Room read(Path sofaOrFolder, int rate, Consumer<String> warnings) {
    List<Response> responses =
        Files.isDirectory(sofaOrFolder)
            ? RoomFolder.read(sofaOrFolder, rate, warnings)
            : SofaFile.read(sofaOrFolder, file -> new SofaResponses(file).read(0, rate));
    return new Room(sofaOrFolder.toString(), responses, rate, warnings);
  }

  /** Reads those of some elevations, in degrees, that a SOFA file has. A folder has none. */
  public static Map<Integer, Room> readElevations(
      Path sofaOrFolder, List<Integer> elevations, int rate) {
    if (Files.isDirectory(sofaOrFolder)) {
      return Map.of();
    }
    return SofaFile.read(
        sofaOrFolder,
        file -> {
          Map<Integer, Room> rooms = new TreeMap<>();
          for (int elevation : elevations) {
            SofaResponses responses = new SofaResponses(file);
            if (responses.reaches(elevation)) {
              rooms.put(
                  elevation,
                  new Room(file.origin(), responses.read(elevation, rate), rate, warning -> {}));
            }
          }
          return rooms;
        });
  }

  /** Returns a room of responses that were computed, at some rate. */
  public static Room of(String name, Map<Azimuth, Ears> responses, int rate) {
    return new Room(
        name,
        responses.entrySet().stream()
            .map(each -> new Response(each.getKey(), each.getValue()))
            .toList(),
        rate,
        warning -> {});
  }

  /** Reads a SOFA file from memory; {@code origin} names it in messages. */
  public static Room readSofa(byte[] bytes, String origin, int rate, Consumer<String> warnings) {
    List<Response> responses =
        SofaFile.read(bytes, origin, file -> new SofaResponses(file).read(0, rate));
    return new Room(origin, responses, rate, warnings);
  }

  /** Returns the files that {@link #read} would open, so that no output replaces one. */
  public static List<Path> files(Path sofaOrFolder) {
    return Files.isDirectory(sofaOrFolder) ? RoomFolder.files(sofaOrFolder) : List.of(sofaOrFolder);
  }

  /** Returns the path or origin that the room was read from. */
  public String name() {
    return name;
  }

  /** Returns the measured directions, in rising order. */
  public List<Azimuth> azimuths() {
    return responses.stream().map(Response::azimuth).toList();
  }

  /**
   * Returns the nearest response, if it is near enough. Its arrays are shared: don't change them.
   */
  public Optional<Ears> near(Azimuth azimuth, double toleranceDegrees) {
    return responses.stream()
        .min(Comparator.comparingDouble(response -> response.azimuth().distanceTo(azimuth)))
        .filter(response -> response.azimuth().isWithin(toleranceDegrees, azimuth))
        .map(Response::ears);
  }

  /**
   * Returns the nearest response.
   *
   * @throws HarkenException if none is within 2.5 degrees
   */
  public Ears at(Azimuth azimuth) {
    return near(azimuth, NEAR_DEGREES).orElseThrow(() -> lacks(List.of(azimuth), NEAR_DEGREES));
  }

  /** Tells whether there is a response near each direction. */
  public boolean covers(List<Azimuth> wanted, double toleranceDegrees) {
    return wanted.stream().allMatch(azimuth -> near(azimuth, toleranceDegrees).isPresent());
  }

  /**
   * Checks that there is a response near each direction.
   *
   * @throws HarkenException that lists those with none
   */
  public void requireCovers(List<Azimuth> wanted, double toleranceDegrees) {
    List<Azimuth> missing =
        wanted.stream().filter(azimuth -> near(azimuth, toleranceDegrees).isEmpty()).toList();
    if (!missing.isEmpty()) {
      throw lacks(missing, toleranceDegrees);
    }
  }

  private HarkenException lacks(List<Azimuth> missing, double toleranceDegrees) {
    return new HarkenException(
        "%s has no response within %s degrees of %s; it has %s"
            .formatted(
                name,
                AzimuthList.format(toleranceDegrees),
                AzimuthList.describe(missing),
                AzimuthList.describe(azimuths())));
  }
}
