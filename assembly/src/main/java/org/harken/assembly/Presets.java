package org.harken.assembly;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.harken.api.SettingException;
import org.harken.api.Stage;
import org.harken.io.text.SettingsFile;

/** The bundled settings, which are all that the host knows of the bundled plugins. */
public final class Presets {
  public static final String DEFAULT = "default";
  public static final String CLASSIC = "classic";
  static final String BASELINE = "baseline";
  static final List<String> NAMES = List.of(DEFAULT, CLASSIC, "paper", BASELINE);

  /** The stages of the default that share one model. */
  public static final List<Stage> JOINT_STAGES =
      List.of(Stage.LOCALISER, Stage.WEIGHTING, Stage.FUSION);

  /** The key by which a file of settings names the preset that it starts from. */
  static final String KEY = "preset";

  private static final Map<String, Map<String, String>> READ = new ConcurrentHashMap<>();

  private Presets() {}

  /** Returns a preset's entries, after those of the one that it starts from. */
  static Map<String, String> entries(String name) {
    if (!NAMES.contains(name)) {
      throw new SettingException(
          "no preset named '" + name + "'; presets: " + String.join(", ", NAMES));
    }
    Map<String, String> own = new LinkedHashMap<>(resource(name));
    String base = own.remove(KEY);
    Map<String, String> all = base == null ? new LinkedHashMap<>() : entries(base);
    all.putAll(own);
    return all;
  }

  /** Returns the entries that put the paper's mixtures before the default's weighting. */
  static Map<String, String> mixtures() {
    return resource("mixtures");
  }

  /** Returns the name of the default's plugin for one of the {@link #JOINT_STAGES}. */
  public static String jointPlugin(Stage stage) {
    return Settings.of(DEFAULT).plugins(stage).get(0);
  }

  /** Returns the plugins that any preset has for a stage. */
  static List<String> plugins(Stage stage) {
    return NAMES.stream()
        .flatMap(name -> Settings.of(name).plugins(stage).stream())
        .distinct()
        .toList();
  }

  private static Map<String, String> resource(String name) {
    return READ.computeIfAbsent(
        name,
        key -> {
          try (InputStream text = Presets.class.getResourceAsStream(name + ".properties")) {
            return SettingsFile.read(Objects.requireNonNull(text), "preset " + name);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }
}
