package org.harken.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.harken.Harken;
import org.harken.api.SettingException;
import org.harken.host.PluginHost;
import org.harken.spi.Configuration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that runs the pipeline. */
final class PipelineOptions {
  private final Terminal terminal;

  @Option(
      names = "--target",
      paramLabel = "NAME-or-MODEL",
      description =
          "What to listen for; locate, track and features take several. Default: speech, any talker; anything is any sound.")
  private List<String> targets = new ArrayList<>();

  @Option(
      names = "--background",
      paramLabel = "NAME-or-MODEL",
      description = "A known masker. Default: ubm, any sound.")
  private @Nullable String background;

  @Option(
      names = "--network",
      paramLabel = "MODEL",
      description = "Other weights for the localiser.")
  private @Nullable String network;

  @Option(
      names = "--expect",
      paramLabel = "WHERE",
      description =
          "Where the target is likely: mostly-front (the default preset's), anywhere, front, FROM:TO anticlockwise, or a CSV of time,azimuth[,spread].")
  private @Nullable String expect;

  @Option(
      names = "--ears",
      paramLabel = "EARS",
      description = "Your microphones, from harken calibrate.")
  private @Nullable String ears;

  @Option(
      names = "--config",
      paramLabel = "NAME-or-FILE",
      description =
          "default, classic, paper, baseline, or a .properties file. evaluate compares several.")
  private List<String> configs = new ArrayList<>();

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Pick a stage's plugin (fusion=paper) or set a parameter (fusion.bias=-1).")
  private List<String> assignments = new ArrayList<>();

  @Option(names = "--plugins", paramLabel = "DIR", description = "A folder of plugin jars.")
  private @Nullable Path pluginFolder;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each processor.")
  private int threads = Runtime.getRuntime().availableProcessors();

  PipelineOptions(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Builds the facade, which the caller closes. */
  Harken harken() {
    return builder().build();
  }

  /** Returns the facade's builder, for a command that has settings to add. */
  Harken.Builder builder() {
    return builder(config());
  }

  /** Returns the builder with stages that need no model from the localiser on. */
  Harken.Builder builderOfFeaturesAlone() {
    return builder().set("localiser", "none").set("weighting", "none").set("fusion", "paper");
  }

  /** Returns the builder of one of several configurations. */
  Harken.Builder builder(String config) {
    Harken.Builder builder = settings(config);
    if (pluginFolder != null) {
      builder.plugins(PluginHost.watch(pluginFolder, terminal::warn));
    }
    return builder;
  }

  /**
   * Returns a preset or settings file with the other options applied to it, but for the plugins.
   */
  Harken.Builder settings(String config) {
    Harken.Builder builder = Harken.builder().config(config).warnings(terminal::warn);
    changes().forEach(builder::set);
    targets.forEach(builder::target);
    return builder;
  }

  /**
   * Returns the plugins' jars and the files that the settings name, which no output may replace.
   */
  List<Path> files() {
    return files(UnaryOperator.identity());
  }

  /** Does the same for a command that changes the settings first. */
  List<Path> files(UnaryOperator<Harken.Builder> change) {
    List<Path> files = new ArrayList<>();
    // The host says why a folder can't be listed.
    File[] plugins =
        pluginFolder == null
            ? null
            : pluginFolder
                .toFile()
                .listFiles(file -> file.getName().toLowerCase(Locale.ROOT).endsWith(".jar"));
    Stream.ofNullable(plugins).flatMap(Arrays::stream).map(File::toPath).forEach(files::add);
    for (String config : configs()) {
      files.addAll(Configuration.files(change.apply(settings(config))));
      Stream.of(new File(config)).filter(File::isFile).map(File::toPath).forEach(files::add);
    }
    return files;
  }

  /** Returns each {@code --config}, for a command that compares them. There is at least one. */
  List<String> configs() {
    return configs.isEmpty() ? List.of("default") : configs.stream().distinct().toList();
  }

  /** Tells whether the user named a target, with an option or in a settings file. */
  boolean choosesTarget(Collection<Configuration> configurations) {
    return !targets.isEmpty()
        || configurations.stream().anyMatch(each -> !each.targets().equals(List.of("speech")));
  }

  /** Tells whether the user named a background, with either option that can. */
  boolean choosesBackground() {
    return changes().containsKey("background");
  }

  int threads() {
    if (threads < 1) {
      throw new SettingException("--threads can't be " + threads + "; it takes 1 or more");
    }
    return threads;
  }

  private String config() {
    if (configs().size() > 1) {
      throw new SettingException(
          "--config is given more than once; only evaluate compares several");
    }
    return configs().get(0);
  }

  private Map<String, String> changes() {
    Map<String, String> changes = new LinkedHashMap<>();
    for (String assignment : assignments) {
      String[] sides = assignment.split("=", 2);
      if (sides.length < 2) {
        throw new SettingException(
            "--set takes KEY=VALUE, such as fusion=paper, not '" + assignment + "'");
      }
      // The later of two entries wins, so a repeated key moves to the end.
      changes.remove(sides[0]);
      changes.put(sides[0], sides[1]);
    }
    if (background != null) {
      changes.put("background", background);
    }
    if (expect != null) {
      changes.put("expect", expect);
    }
    if (ears != null) {
      changes.put("ears", ears);
    }
    if (network != null) {
      changes.put("localiser.model", network);
    }
    return changes;
  }
}
