package org.harken.lab.evaluate;

import com.google.common.base.Suppliers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.harken.api.HarkenException;
import org.harken.api.SettingException;
import org.harken.engine.enrolment.Takes;
import org.harken.io.Messages;
import org.harken.io.audio.AudioFiles;
import org.harken.io.audio.Clip;
import org.harken.io.room.Room;
import org.harken.lab.render.DrySound;

/** A folder of targets, maskers and rooms, found by its layout and read when first needed. */
public final class Corpus {
  private static final List<String> PAPER_ROOMS =
      List.of("surrey-a", "surrey-b", "surrey-c", "surrey-d");
  private static final String LEFT_OUT_HEAD = "heads/sonicom-2.sofa";

  private final Path root;
  private final Path wide;
  private final int rate;
  private final Consumer<String> warnings;
  private final List<Sound> targets;
  private final List<Sound> maskers;
  private final List<Path> allRooms;
  private final List<Path> chosenRooms;
  private final Optional<Path> head;
  private final Map<Path, Venue> venues = new HashMap<>();
  private final Supplier<Cast> cast = Suppliers.memoize(this::readCast);

  /**
   * Looks through a folder.
   *
   * @param rooms names in its {@code rooms} or paths; if none, the paper's or else all that it has
   * @param head one that no model was trained on, if not the usual one
   * @param rate that scenes are made at, in Hz
   */
  public Corpus(
      Path root, List<String> rooms, Optional<Path> head, int rate, Consumer<String> warnings) {
    if (!Files.isDirectory(root)) {
      throw new HarkenException(
          root + " is not a folder; a corpus is one that holds targets/, maskers/ and rooms/");
    }
    this.root = root;
    wide = beside(root, "wide");
    this.rate = rate;
    // Each configuration reads the training halves anew.
    Set<String> given = ConcurrentHashMap.newKeySet();
    this.warnings =
        warning -> {
          if (given.add(warning)) {
            warnings.accept(warning);
          }
        };
    this.head = head.or(() -> Optional.of(root.resolve(LEFT_OUT_HEAD)).filter(Files::exists));
    targets = sounds("targets");
    maskers = sounds("maskers");
    if (targets.isEmpty()) {
      throw new HarkenException(
          root
              + " has no targets; put each one's recordings in targets/NAME/train/ and targets/NAME/test/");
    }
    allRooms = entries(root.resolve("rooms")).stream().filter(Corpus::isRoom).toList();
    chosenRooms = rooms.stream().map(this::room).distinct().toList();
  }

  int rate() {
    return rate;
  }

  List<Sound> targets() {
    return targets;
  }

  List<Sound> maskers() {
    return maskers;
  }

  /** Returns the talkers of {@code speech}, as one sound, if there are any. */
  List<Sound> trainingTalkers() {
    Path folder = root.resolve("speech");
    return Files.isDirectory(folder)
        ? List.of(sound("speech", List.of(), AudioFiles.expand(List.of(folder))))
        : List.of();
  }

  /** Returns the targets, and the wide corpus's test talkers as one more. */
  List<Sound> testTalkers() {
    return Stream.concat(targets.stream(), wideTests("speech", "test talkers", file -> true))
        .toList();
  }

  /** Returns the wide corpus's test sounds, and the maskers but for babble, which is speech. */
  List<Sound> testSounds() {
    return Stream.concat(
            maskers.stream().filter(masker -> !masker.name().startsWith("babble")),
            wideTests("sounds", "test sounds", file -> true))
        .toList();
  }

  /** Returns the sounds that are named as music or as a piano. */
  List<Sound> music() {
    Predicate<String> musical = name -> name.startsWith("music") || name.startsWith("piano");
    return Stream.concat(
            maskers.stream().filter(masker -> musical.test(masker.name())),
            wideTests("sounds", "test music", musical))
        .toList();
  }

  /** Returns the chosen rooms, or else those of both corpora, with all their directions. */
  List<Venue> testRooms() {
    Stream<Path> all =
        Stream.concat(
            allRooms.stream(), entries(wide.resolve("rooms")).stream().filter(Corpus::isRoom));
    return (chosenRooms.isEmpty() ? all : chosenRooms.stream()).map(this::venue).toList();
  }

  /** Returns the left-out head, and the wide corpus's test heads. */
  List<Venue> testHeads() {
    return Stream.concat(
            head.stream(), entries(wide.resolve("heads/test")).stream().filter(Corpus::isRoom))
        .map(this::venue)
        .toList();
  }

  /** Returns the wide corpus's test spheres, as they hear sources at some elevation in degrees. */
  List<Venue> testSpheres(int elevation) {
    return entries(wide.resolve("spheres/test")).stream()
        .filter(Corpus::isRoom)
        .flatMap(
            file ->
                Room.readElevations(file, List.of(elevation), rate).values().stream()
                    .map(ring -> Venue.of(name(file) + " at " + elevation, ring, rate)))
        .toList();
  }

  /** Returns the test talkers of the corpus of voices, as one sound. */
  List<Sound> testVoices() {
    return tests(beside(root, "voices"), "test voices", file -> true).toList();
  }

  /** Returns those of them who have enough speech to be enrolled too. */
  Cast cast() {
    return cast.get();
  }

  private Cast readCast() {
    return new Cast(
        testVoices().stream().flatMap(voices -> voices.tests().stream()).toList(),
        file -> DrySound.read(file, rate, warnings),
        rate);
  }

  /** Tells whether a sound that can be enrolled is one person's voice. */
  boolean isTalker(Sound sound) {
    return !maskers.contains(sound);
  }

  private Stream<Sound> wideTests(String kind, String name, Predicate<String> chosen) {
    return tests(wide.resolve(kind), name, chosen);
  }

  private Stream<Sound> tests(Path folder, String name, Predicate<String> chosen) {
    List<Path> files =
        entries(folder.resolve("test")).stream()
            .filter(file -> AudioFiles.isNamedAsAudio(file) && chosen.test(name(file)))
            .toList();
    return files.isEmpty() ? Stream.empty() : Stream.of(sound(name, List.of(), files));
  }

  /**
   * More test material may lie beside a corpus, in folders whose names end in -wide and -voices.
   */
  private static Path beside(Path corpus, String ending) {
    return Path.of(corpus.toAbsolutePath().normalize() + "-" + ending);
  }

  /** Returns the rooms of the paper's protocol, with sources ahead only. */
  List<Venue> rooms() {
    List<Path> paper = allRooms.stream().filter(room -> PAPER_ROOMS.contains(name(room))).toList();
    List<Path> usual = paper.isEmpty() ? allRooms : paper;
    return (chosenRooms.isEmpty() ? usual : chosenRooms)
        .stream().map(room -> venue(room).frontal()).toList();
  }

  /** Returns the rooms that have directions behind the head too. */
  List<Venue> roomsAllRound() {
    return (chosenRooms.isEmpty() ? allRooms : chosenRooms)
        .stream().map(this::venue).filter(Venue::reachesBehind).toList();
  }

  List<Venue> leftOutHead() {
    return head.stream().map(this::venue).toList();
  }

  /**
   * Returns the room that the paper's source models are fitted in: its room A, or else the first.
   */
  Optional<Room> enrolmentRoom() {
    return Stream.of(
            allRooms.stream().filter(room -> name(room).equals(PAPER_ROOMS.get(0))),
            chosenRooms.stream(),
            allRooms.stream())
        .flatMap(rooms -> rooms)
        .findFirst()
        .map(room -> venue(room).renderer().room());
  }

  /** Reads the training half of a sound. */
  List<Clip> training(Sound sound) {
    if (!sound.canBeEnrolled()) {
      throw new HarkenException(
          "%s has nothing to enrol '%s' from; add a train/ folder beside its test half"
              .formatted(root, sound.name()));
    }
    List<Clip> clips =
        sound.trainingSamples().stream()
            .map(samples -> new Clip(new float[][] {samples}, rate))
            .toList();
    Takes.warnIfShort("the training half of '" + sound.name() + "'", clips, rate, warnings);
    return clips;
  }

  /** Returns the files in those folders of a corpus that an evaluation may read. */
  public static List<Path> files(Path corpus) {
    List<Path> files = new ArrayList<>();
    for (Path root : List.of(corpus, beside(corpus, "wide"), beside(corpus, "voices"))) {
      for (String part :
          List.of("targets", "maskers", "rooms", "speech", "sounds", "heads", "spheres", "test")) {
        if (Files.isDirectory(root.resolve(part))) {
          try (Stream<Path> walk = Files.walk(root.resolve(part))) {
            walk.filter(Files::isRegularFile).forEach(files::add);
          } catch (IOException e) {
            throw Messages.cannotRead(root.resolve(part), e);
          }
        }
      }
    }
    return files;
  }

  @Override
  public String toString() {
    return root.toString();
  }

  private Venue venue(Path path) {
    return venues.computeIfAbsent(
        path, key -> Venue.of(name(path), Room.read(path, rate, warnings), rate));
  }

  private Path room(String nameOrPath) {
    return allRooms.stream()
        .filter(room -> name(room).equals(nameOrPath))
        .findFirst()
        .or(() -> Optional.of(Path.of(nameOrPath)).filter(Files::exists))
        .orElseThrow(
            () ->
                new SettingException(
                    "no room or file named '%s'; %s has: %s"
                        .formatted(
                            nameOrPath,
                            root,
                            String.join(", ", allRooms.stream().map(Corpus::name).toList()))));
  }

  private List<Sound> sounds(String kind) {
    List<Sound> sounds = new ArrayList<>();
    for (Path folder : entries(root.resolve(kind))) {
      if (!Files.isDirectory(folder)) {
        if (AudioFiles.isNamedAsAudio(folder)) {
          warnings.accept(
              folder + " is left out; each sound needs a folder of its own, with a test half");
        }
        continue;
      }
      List<Path> tests = half(folder, "test");
      if (tests.isEmpty()) {
        throw new HarkenException(
            folder + " has no test half; add a test/ folder or a file such as test.wav");
      }
      sounds.add(sound(name(folder), half(folder, "train"), tests));
    }
    return sounds;
  }

  private Sound sound(String name, List<Path> training, List<Path> tests) {
    return new Sound(name, training, tests, file -> DrySound.read(file, rate, warnings));
  }

  /** A half is a folder of its name, or a file of its name with an audio ending. */
  private static List<Path> half(Path folder, String half) {
    return AudioFiles.expand(List.of(folder)).stream()
        .filter(
            file ->
                folder.relativize(file).getName(0).toString().matches("(?i)" + half + "(\\.\\w+)?"))
        .toList();
  }

  private static boolean isRoom(Path path) {
    return Files.isDirectory(path) || path.toString().toLowerCase(Locale.ROOT).endsWith(".sofa");
  }

  private static String name(Path path) {
    return String.valueOf(path.getFileName()).replaceFirst("(?i)\\.sofa$", "");
  }

  private static List<Path> entries(Path folder) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.filter(entry -> !name(entry).startsWith(".")).sorted().toList();
    } catch (IOException e) {
      throw Messages.cannotRead(folder, e);
    }
  }
}
