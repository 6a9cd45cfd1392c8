package org.harken.assembly;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harken.api.Parameter;
import org.harken.api.SettingException;
import org.harken.api.Stage;
import org.harken.io.text.SettingsFile;

/**
 * A preset and the changes made to it, in order: of two entries that reach one parameter, the later
 * wins. {@code STAGE.PARAMETER} reaches each chosen plugin of the stage that has the parameter, and
 * {@code STAGE.PLUGIN.PARAMETER} that plugin whenever it is chosen.
 */
public final class Settings {
  /** The names of the bundled presets. */
  public static final List<String> PRESETS = List.of("default", "classic", "paper", "baseline");

  public static final double USUAL_WINDOW = 2;

  /** The seconds that the later stages see at once. */
  public static final Parameter WINDOW =
      Parameter.number(
          "window", "s", USUAL_WINDOW, 0.2, 30, "how much the later stages see at once");

  /** The scenes that a localiser is trained on. */
  public static final Parameter TRAINING =
      Parameter.choice(
          "training", List.of("rooms", "diffuse"), "the scenes that train a localiser");

  /** The key of the {@link Prior}. */
  public static final String EXPECT = "expect";

  /** The key of the file that calibrates one rig. */
  public static final String EARS = "ears";

  /** The stages whose plugin a setting chooses. */
  static final List<Stage> STAGES =
      Arrays.stream(Stage.values()).filter(stage -> stage != Stage.MODELS).toList();

  private static final String PRESET = "preset";
  private static final String TARGET = "target";
  private static final String BACKGROUND = "background";

  /** The stages of the default preset that share one model, and the name of their plugins. */
  private static final List<Stage> JOINT_STAGES =
      List.of(Stage.LOCALISER, Stage.WEIGHTING, Stage.FUSION);

  private static final String JOINT_PLUGIN = "recurrent";

  private final Map<String, String> entries;
  private final List<String> targets;

  /** The same changes made to the classic preset, if these were made to the default one. */
  private final Optional<Settings> classic;

  /**
   * What the changes were made to.
   *
   * @param preset the values that keys go back to when they are unset
   * @param files for each value of a settings file that names a file beside it, that file
   */
  private record Start(Map<String, String> preset, Map<String, String> files) {}

  private final Start start;

  private Settings(
      Start start, Map<String, String> entries, List<String> targets, Optional<Settings> classic) {
    this.start = start;
    this.classic = classic;
    this.entries = entries;
    this.targets = List.copyOf(targets);
  }

  /** Returns a preset by its name, or else the settings in the file of that name. */
  public static Settings of(String presetOrFile) {
    if (PRESETS.contains(presetOrFile)) {
      return preset(presetOrFile);
    }
    return read(
        Models.asFile(presetOrFile)
            .orElseThrow(
                () ->
                    new SettingException(
                        "no preset or settings file named '%s'; presets: %s"
                            .formatted(presetOrFile, String.join(", ", PRESETS)))));
  }

  /** Returns a file's settings, on top of the preset that it names or the default one. */
  public static Settings read(Path file) {
    Map<String, String> entries = new LinkedHashMap<>(SettingsFile.read(file));
    Map<String, String> files = new HashMap<>();
    entries.values().forEach(value -> files.put(value, beside(file, value)));
    entries.replaceAll((key, value) -> namesFile(key) ? files.get(value) : value);
    entries.putIfAbsent(PRESET, "default");
    try {
      return layered(entries).withFiles(files);
    } catch (SettingException e) {
      throw new SettingException(file + ": " + e.getMessage());
    }
  }

  private static Settings preset(String name) {
    if (!PRESETS.contains(name)) {
      throw new SettingException(
          "no preset named '" + name + "'; presets: " + String.join(", ", PRESETS));
    }
    try (InputStream text = Settings.class.getResourceAsStream(name + ".properties")) {
      Settings read = layered(SettingsFile.read(Objects.requireNonNull(text), "preset " + name));
      Map<String, String> own = new HashMap<>(read.entries);
      own.put(TARGET, read.targets.get(0));
      return new Settings(
          new Start(own, Map.of()),
          read.entries,
          read.targets,
          name.equals("default") ? Optional.of(preset("classic")) : Optional.empty());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Settings layered(Map<String, String> entries) {
    Map<String, String> changes = new LinkedHashMap<>(entries);
    String base = changes.remove(PRESET);
    Settings first =
        base == null
            ? new Settings(new Start(Map.of(), Map.of()), Map.of(), List.of(), Optional.empty())
            : preset(base.toLowerCase(Locale.ROOT));
    return first.with(changes);
  }

  private Settings withFiles(Map<String, String> files) {
    return new Settings(
        new Start(start.preset(), files),
        entries,
        targets,
        classic.map(other -> other.withFiles(files)));
  }

  /** Returns the file that a value names, which may lie beside the settings file that gave it. */
  String file(String value) {
    return start.files().getOrDefault(value, value);
  }

  private static boolean namesFile(String key) {
    return key.equals(TARGET)
        || key.equals(BACKGROUND)
        || key.equals(EXPECT)
        || key.equals(EARS)
        || ("." + key).endsWith("." + Parameter.MODEL);
  }

  /** A settings file and its models can then be moved together. */
  private static String beside(Path file, String value) {
    try {
      Path sibling = file.resolveSibling(value);
      return Files.isRegularFile(sibling) ? sibling.toAbsolutePath().toString() : value;
    } catch (InvalidPathException e) {
      return value;
    }
  }

  /** Returns these settings with more entries. */
  public Settings with(Map<String, String> changes) {
    Settings changed = this;
    for (Map.Entry<String, String> change : changes.entrySet()) {
      changed = changed.with(change.getKey(), change.getValue());
    }
    return changed;
  }

  /** Returns these settings with one more entry. */
  public Settings with(String key, String value) {
    String name = key.strip().toLowerCase(Locale.ROOT);
    if (name.equals(TARGET)) {
      return withTargets(List.of(value.strip()));
    }
    if (name.equals(Parameter.MODEL)) {
      return with(
          JOINT_STAGES.stream().collect(Collectors.toMap(Settings::jointModel, stage -> value)));
    }
    checkKey(name);
    checkValue(name, value.strip());
    Map<String, String> more = new LinkedHashMap<>(entries);
    more.remove(name);
    more.put(name, value.strip());
    return new Settings(start, more, targets, classic.map(other -> other.with(key, value)));
  }

  /**
   * Returns these settings with changes made to a working system. A parameter that was set for a
   * stage as a whole is dropped with the last plugin that had it, for a new one might refuse it.
   */
  public Settings swapped(Map<String, String> changes, Catalogue catalogue) {
    Settings after = with(changes);
    Map<String, String> kept = new LinkedHashMap<>(entries);
    for (Stage stage : STAGES) {
      List<String> staying =
          plugins(stage).stream()
              .filter(after.plugins(stage)::contains)
              .flatMap(name -> catalogue.find(stage, name).plugin().parameters().stream())
              .map(Parameter::name)
              .toList();
      parameters(stage).keySet().stream()
          .filter(key -> !key.contains(".") && !staying.contains(key))
          .forEach(key -> kept.remove(stage + "." + key));
    }
    return new Settings(
        start,
        new Settings(start, kept, targets, Optional.empty()).with(changes).entries,
        after.targets,
        classic.map(other -> other.swapped(changes, catalogue)));
  }

  /** Returns these settings with one key as the preset has it, or as its plugin does. */
  public Settings unset(String key, Catalogue catalogue) {
    String name = key.strip().toLowerCase(Locale.ROOT);
    String usual = start.preset().get(name);
    Settings reset = usual == null ? this : swapped(Map.of(name, usual), catalogue);
    Map<String, String> fewer = new LinkedHashMap<>(reset.entries);
    if (name.equals(Parameter.MODEL)) {
      JOINT_STAGES.forEach(stage -> fewer.remove(jointModel(stage)));
    } else if (usual == null) {
      checkKey(name);
      fewer.remove(name);
    }
    return new Settings(
        start, fewer, reset.targets, classic.map(other -> other.unset(key, catalogue)));
  }

  private static String jointModel(Stage stage) {
    return stage + "." + JOINT_PLUGIN + "." + Parameter.MODEL;
  }

  private static void checkValue(String key, String value) {
    if (key.equals(WINDOW.name())) {
      WINDOW.check(value);
    } else if (key.equals(TRAINING.name())) {
      TRAINING.check(value);
    } else if (key.equals(EXPECT)) {
      Expectations.check(value);
    }
  }

  private static void checkKey(String key) {
    List<String> stages = STAGES.stream().map(Stage::toString).toList();
    if (!List.of(WINDOW.name(), TRAINING.name(), EXPECT, EARS, BACKGROUND).contains(key)
        && !stages.contains(key.split("\\.", -1)[0])) {
      throw new SettingException(
          "no setting named '%s'; known: %s (each also as STAGE.PARAMETER), target, background, expect, ears, model, window, training, and in a file preset"
              .formatted(key, String.join(", ", stages)));
    }
  }

  /** Returns these settings with other targets. */
  public Settings withTargets(List<String> names) {
    return new Settings(
        start,
        entries,
        names.stream().distinct().toList(),
        classic.map(other -> other.withTargets(names)));
  }

  /** Returns these settings without the calibration that they name. */
  public Settings uncalibrated() {
    Map<String, String> fewer = new LinkedHashMap<>(entries);
    fewer.remove(EARS);
    return new Settings(start, fewer, targets, classic.map(Settings::uncalibrated));
  }

  /** Returns the same changes made to the classic preset, if these were made to the default one. */
  public Optional<Settings> classic() {
    return classic;
  }

  /** Returns a key that would do nothing here, but would in {@link #classic()}. */
  Optional<String> keyForClassicStages() {

    return entries.keySet().stream()
        .filter(key -> !Objects.equals(entries.get(key), start.preset().get(key)))
        .filter(
            key -> classic.filter(other -> reachesOnly(other, key.split("\\.", -1))).isPresent())
        .findFirst();
  }

  private boolean reachesOnly(Settings other, String[] key) {
    if (key[0].equals(Stage.ADAPTATION.toString())) {
      return !plugins(Stage.WEIGHTING).equals(other.plugins(Stage.WEIGHTING));
    }
    return key.length > 2
        && JOINT_STAGES.stream()
            .anyMatch(
                stage ->
                    key[0].equals(stage.toString())
                        && other.plugins(stage).contains(key[1])
                        && !plugins(stage).contains(key[1]));
  }

  boolean namesJointModel() {
    return JOINT_STAGES.stream()
        .anyMatch(
            stage ->
                plugins(stage).contains(JOINT_PLUGIN) && entries.containsKey(jointModel(stage)));
  }

  boolean namesStageModel() {
    return JOINT_STAGES.stream().anyMatch(stage -> parameters(stage).containsKey(Parameter.MODEL));
  }

  /** Returns the names or files of what to listen for. */
  public List<String> targets() {
    return targets;
  }

  /** Returns the targets and every other value, so that a command can tell which files it reads. */
  public List<String> values() {
    return Stream.concat(targets.stream(), entries.values().stream().map(this::file)).toList();
  }

  /** Returns the name or file of what else is expected. */
  public String background() {
    return text(BACKGROUND);
  }

  Optional<String> ears() {
    return Optional.ofNullable(entries.get(EARS));
  }

  /** Returns the seconds of a window, if they were set. */
  public OptionalDouble window() {
    return Stream.ofNullable(entries.get(WINDOW.name()))
        .mapToDouble(Double::parseDouble)
        .findFirst();
  }

  /** Returns the value of a key that every preset has. */
  public String text(String key) {
    return Objects.requireNonNull(entries.get(key), key);
  }

  /** Returns the names of the plugins chosen for a stage. */
  public List<String> plugins(Stage stage) {
    List<String> names =
        List.of(text(stage.toString()).toLowerCase(Locale.ROOT).split("\\s*,\\s*", -1));
    if (names.size() > 1 && stage != Stage.CUES && stage != Stage.WEIGHTING) {
      throw new SettingException(stage + " takes one plugin; only cues and weighting take lists");
    }
    return names;
  }

  @Override
  public String toString() {
    return new TreeMap<>(entries) + " " + targets;
  }

  /** Returns the entries under a stage in order, with the stage's name taken off their keys. */
  Map<String, String> parameters(Stage stage) {
    String prefix = stage + ".";
    Map<String, String> parameters = new LinkedHashMap<>();
    entries.forEach(
        (key, value) -> {
          if (key.startsWith(prefix)) {
            parameters.put(key.substring(prefix.length()), value);
          }
        });
    return parameters;
  }
}
