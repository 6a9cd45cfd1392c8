package org.harken.assembly;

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
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.harken.api.Parameter;
import org.harken.api.SettingException;
import org.harken.api.Stage;
import org.harken.engine.chain.Chain;
import org.harken.engine.chain.Expectations;
import org.harken.engine.chain.Prior;
import org.harken.io.text.SettingsFile;

/**
 * A preset and the changes made to it, in order: of two entries that reach one parameter, the later
 * wins. {@code STAGE.PARAMETER} reaches each chosen plugin of the stage that has the parameter, and
 * {@code STAGE.PLUGIN.PARAMETER} that plugin whenever it is chosen.
 *
 * @param preset its name
 * @param changes in order
 * @param chosenTargets replace the preset's
 * @param voices the files of the people to know by name
 * @param files for each value of a settings file that names a file beside it, that file
 */
public record Settings(
    String preset,
    Map<String, String> changes,
    Optional<List<String>> chosenTargets,
    List<String> voices,
    Map<String, String> files) {
  public static final String TARGET = "target";
  public static final String BACKGROUND = "background";
  public static final String EXPECT = "expect";
  public static final String EARS = "ears";

  /** The stages whose plugin a setting chooses. */
  static final List<Stage> STAGES =
      Arrays.stream(Stage.values()).filter(stage -> stage != Stage.MODELS).toList();

  private static final Parameter WINDOW =
      Parameter.number(
          "window", "s", Chain.USUAL_WINDOW, 0.2, 30, "how much the later stages see at once");
  private static final Parameter TRAINING =
      Parameter.choice(
          "training", List.of("rooms", "diffuse"), "the scenes that train a localiser");

  /** Returns a preset by its name, or else the settings in the file of that name. */
  public static Settings of(String presetOrFile) {
    if (Presets.NAMES.contains(presetOrFile)) {
      return new Settings(presetOrFile, Map.of(), Optional.empty(), List.of(), Map.of());
    }
    return read(
        Models.asFile(presetOrFile)
            .orElseThrow(
                () ->
                    new SettingException(
                        "no preset or settings file named '%s'; presets: %s"
                            .formatted(presetOrFile, String.join(", ", Presets.NAMES)))));
  }

  /** Returns a file's settings, on top of the preset that it names or the default one. */
  public static Settings read(Path file) {
    Map<String, String> entries = new LinkedHashMap<>(SettingsFile.read(file));
    String preset = Objects.requireNonNullElse(entries.remove(Presets.KEY), Presets.DEFAULT);
    Map<String, String> files = new HashMap<>();
    entries.values().forEach(value -> files.put(value, beside(file, value)));
    entries.replaceAll((key, value) -> namesFile(key) ? files.get(value) : value);
    try {
      Settings settings =
          new Settings(
              preset.toLowerCase(Locale.ROOT), Map.of(), Optional.empty(), List.of(), files);
      // A wrong preset is this file's fault, so it is looked for here.
      settings.entries();
      return settings.with(entries);
    } catch (SettingException e) {
      throw new SettingException(file + ": " + e.getMessage());
    }
  }

  private static boolean namesFile(String key) {
    return List.of(TARGET, BACKGROUND, EXPECT, EARS).contains(key)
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

  /** Returns the same changes made to another preset. */
  public Settings on(String otherPreset) {
    return new Settings(otherPreset, changes, chosenTargets, voices, files);
  }

  /** Returns these settings with more entries. */
  public Settings with(Map<String, String> more) {
    Settings changed = this;
    for (Map.Entry<String, String> change : more.entrySet()) {
      changed = changed.with(change.getKey(), change.getValue());
    }
    return changed;
  }

  /** Returns these settings with one more entry. */
  public Settings with(String key, String value) {
    if (normal(key).equals(TARGET)) {
      return withTargets(List.of(value.strip()));
    }
    Map<String, String> more = new LinkedHashMap<>(without(key).changes);
    keys(key).forEach(name -> more.put(name, checked(name, value.strip())));
    return new Settings(preset, more, chosenTargets, voices, files);
  }

  /** Returns these settings with other targets. */
  public Settings withTargets(List<String> names) {
    return new Settings(
        preset, changes, Optional.of(names.stream().distinct().toList()), voices, files);
  }

  /** Returns these settings knowing other people by name. */
  Settings withVoices(List<String> models) {
    return new Settings(preset, changes, chosenTargets, models.stream().distinct().toList(), files);
  }

  /** Returns these settings with one key as the preset has it, or as its plugin does. */
  public Settings without(String key) {
    if (normal(key).equals(TARGET)) {
      return new Settings(preset, changes, Optional.empty(), voices, files);
    }
    Map<String, String> fewer = new LinkedHashMap<>(changes);
    keys(key).forEach(fewer::remove);
    return new Settings(preset, fewer, chosenTargets, voices, files);
  }

  /**
   * Returns these settings after a change to a working system. A parameter that was set for a stage
   * as a whole is dropped with the last plugin that had it, for a new one might refuse it.
   *
   * @param running the settings as the system runs them
   */
  Settings swapped(UnaryOperator<Settings> change, Settings running, Catalogue catalogue) {
    Settings after = change.apply(running);
    Settings kept = this;
    for (Stage stage : STAGES) {
      List<String> staying =
          running.plugins(stage).stream()
              .filter(after.plugins(stage)::contains)
              .flatMap(name -> catalogue.find(stage, name).plugin().parameters().stream())
              .map(Parameter::name)
              .toList();
      for (String key : parameters(stage).keySet()) {
        kept = key.contains(".") || staying.contains(key) ? kept : kept.without(stage + "." + key);
      }
    }
    return change.apply(kept);
  }

  /** Returns the entries that a key stands for. */
  private static List<String> keys(String key) {
    String name = normal(key);
    if (name.equals(Parameter.MODEL)) {
      return Presets.JOINT_STAGES.stream().map(Settings::jointModel).toList();
    }
    List<String> stages = STAGES.stream().map(Stage::toString).toList();
    if (!List.of(WINDOW.name(), TRAINING.name(), EXPECT, EARS, BACKGROUND).contains(name)
        && !stages.contains(name.split("\\.", -1)[0])) {
      throw new SettingException(
          "no setting named '%s'; known: %s (each also as STAGE.PARAMETER), target, background, expect, ears, model, window, training, and in a file preset"
              .formatted(name, String.join(", ", stages)));
    }
    return List.of(name);
  }

  /** Returns the key that {@code model} sets for a stage. */
  public static String jointModel(Stage stage) {
    return stage + "." + Presets.jointPlugin(stage) + "." + Parameter.MODEL;
  }

  private static String normal(String key) {
    return key.strip().toLowerCase(Locale.ROOT);
  }

  private static String checked(String key, String value) {
    Stream.of(WINDOW, TRAINING)
        .filter(own -> own.name().equals(key))
        .forEach(own -> own.check(value));
    if (key.equals(EXPECT) && table(value).isEmpty()) {
      Prior.parse(value);
    }
    return value;
  }

  private static Optional<Path> table(String expect) {
    return Prior.isWritten(expect) ? Optional.empty() : Models.asFile(expect);
  }

  /** Reads where the target is expected. */
  Expectations expectation() {
    String text = text(EXPECT);
    return table(text)
        .map(Expectations::from)
        .orElseGet(() -> Expectations.always(Prior.parse(text)));
  }

  /** Returns the names or files of what to listen for. */
  public List<String> targets() {
    return chosenTargets.orElseGet(() -> List.of(text(TARGET)));
  }

  /** Returns the seconds of a window, if they were set. */
  OptionalDouble window() {
    return find(WINDOW.name()).stream().mapToDouble(Double::parseDouble).findFirst();
  }

  /** Returns the value of a key, if it has one. */
  public Optional<String> find(String key) {
    return Optional.ofNullable(entries().get(key));
  }

  /** Returns the value of a key that every preset has. */
  public String text(String key) {
    return find(key).orElseThrow();
  }

  /** Returns the names of the plugins chosen for a stage. */
  public List<String> plugins(Stage stage) {
    List<String> names = List.of(normal(text(stage.toString())).split("\\s*,\\s*", -1));
    if (names.size() > 1 && stage != Stage.CUES && stage != Stage.WEIGHTING) {
      throw new SettingException(stage + " takes one plugin; only cues and weighting take lists");
    }
    return names;
  }

  /** Returns the entries under a stage in order, with the stage's name taken off their keys. */
  public Map<String, String> parameters(Stage stage) {
    String prefix = stage + ".";
    Map<String, String> parameters = new LinkedHashMap<>();
    entries()
        .forEach(
            (key, value) -> {
              if (key.startsWith(prefix)) {
                parameters.put(key.substring(prefix.length()), value);
              }
            });
    return parameters;
  }

  /** Tells whether the user chose a stage's plugin, or set any of its parameters. */
  public boolean names(Stage stage) {
    return changes.keySet().stream().anyMatch(key -> (key + ".").startsWith(stage + "."));
  }

  /** Returns the file that a value names, which may lie beside the settings file that gave it. */
  String file(String value) {
    return files.getOrDefault(value, value);
  }

  private Map<String, String> entries() {
    Map<String, String> entries = Presets.entries(preset);
    entries.keySet().removeAll(changes.keySet());
    entries.putAll(changes);
    return entries;
  }

  @Override
  public String toString() {
    Map<String, String> sorted = new TreeMap<>(entries());
    sorted.remove(TARGET);
    return sorted + " " + targets();
  }
}
