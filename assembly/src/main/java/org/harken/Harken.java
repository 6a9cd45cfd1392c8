package org.harken;

import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.harken.api.Ears;
import org.harken.api.HarkenException;
import org.harken.api.Layout;
import org.harken.api.Offer;
import org.harken.api.Plugin;
import org.harken.api.PluginSource;
import org.harken.api.SettingException;
import org.harken.api.Stage;
import org.harken.assembly.Draft;
import org.harken.assembly.Presets;
import org.harken.assembly.Settings;
import org.harken.assembly.Switchboard;
import org.harken.engine.chain.Chain;
import org.harken.engine.chain.Target;
import org.harken.io.audio.AudioInput;
import org.harken.io.audio.EarInput;

/**
 * Says where a chosen sound comes from. One instance serves any number of threads and streams, and
 * prints nothing. Bad input raises a {@link HarkenException} whose message is meant for the user.
 *
 * <pre>{@code
 * try (Harken harken = Harken.builder().target(Path.of("alice.safetensors")).build()) {
 *   Localisation where = harken.locate(Path.of("meeting.wav"));
 * }
 * }</pre>
 */
public final class Harken implements AutoCloseable {
  private final Switchboard switchboard;
  private final Optional<PluginSource> plugins;
  private final Consumer<String> warnings;

  private Harken(
      Switchboard switchboard, Optional<PluginSource> plugins, Consumer<String> warnings) {
    this.switchboard = switchboard;
    this.plugins = plugins;
    this.warnings = warnings;
  }

  /** Starts from the {@code default} preset, which listens for any talker. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns where the first target is in an audio file. */
  public Localisation locate(Path file) {
    return locateAll(file).get(0);
  }

  /** Returns where the first target is in a recording held in memory. */
  public Localisation locate(Ears recording, int sampleRate) {
    return locateAll(recording, sampleRate).get(0);
  }

  /** Returns where the first target is in a recording of two ears. */
  public Localisation locate(Audio recording) {
    return locate(recording.ears(), recording.sampleRate());
  }

  /**
   * Returns every source of each target in a recording of two ears; see {@link Locator#sources}.
   */
  public List<Source> locateSources(Audio recording) {
    try (Locator locator = locator(recording.sampleRate())) {
      locator.identifySources();
      locator.push(recording.ears());
      locator.finish();
      return locator.sources();
    }
  }

  /**
   * Returns the first target's own sound in a recording of two ears; see {@link Locator#extract}.
   */
  public Audio extract(Audio recording) {
    Ears mixture = recording.ears();
    FloatBuffer left = FloatBuffer.allocate(mixture.length());
    FloatBuffer right = FloatBuffer.allocate(mixture.length());
    try (Locator locator = locator(recording.sampleRate())) {
      locator.extract(
          block -> {
            left.put(block.left());
            right.put(block.right());
          });
      locator.push(mixture);
      locator.finish();
    }
    return Audio.of(new Ears(left.array(), right.array()), recording.sampleRate());
  }

  /** Returns an answer for each target in an audio file. */
  public List<Localisation> locateAll(Path file) {
    return locateJoined(List.of(file));
  }

  /**
   * Returns an answer for each target in a recording that is split into files, given in order.
   *
   * @throws HarkenException if their rates or channels differ
   */
  public List<Localisation> locateJoined(List<Path> parts) {
    if (parts.isEmpty()) {
      throw new SettingException("at least one file is needed");
    }
    try (EarInput input = open(parts);
        Locator locator = locator(input.rate(), warningsOf(input))) {
      input.play(locator::push, locator::skip);
      return locator.finish();
    }
  }

  private EarInput open(List<Path> parts) {
    return EarInput.join(parts, part -> AudioInput.open(part, warnings), null);
  }

  private Consumer<String> warningsOf(EarInput input) {
    return warning -> warnings.accept(input.name() + ": " + warning);
  }

  /** Returns an answer for each target in a recording held in memory. */
  public List<Localisation> locateAll(Ears recording, int sampleRate) {
    try (Locator locator = locator(sampleRate)) {
      locator.push(recording);
      return locator.finish();
    }
  }

  /** Returns who spoke when and from where in an audio file, in the order of the turns' starts. */
  public List<Turn> diarise(Path file) {
    try (EarInput input = open(List.of(file));
        Diariser diariser = diariser(input.rate(), warningsOf(input))) {
      input.play(diariser::push, diariser::skip);
      return diariser.finish();
    }
  }

  /** Does the same for a recording of two ears. */
  public List<Turn> diarise(Audio recording) {
    try (Diariser diariser = diariser(recording.sampleRate())) {
      diariser.push(recording.ears());
      return diariser.finish();
    }
  }

  /** Opens a meeting that is given block by block. */
  public Diariser diariser(int sampleRate) {
    return diariser(sampleRate, warnings);
  }

  /** Opens a meeting that has a receiver of warnings to itself. */
  public Diariser diariser(int sampleRate, Consumer<String> ownWarnings) {
    return new Diariser(switchboard, sampleRate, ownWarnings);
  }

  /** Opens a recording that is given block by block. */
  public Locator locator(int sampleRate) {
    return locator(sampleRate, warnings);
  }

  /** Opens a recording that is given block by block, and has a receiver of warnings to itself. */
  public Locator locator(int sampleRate, Consumer<String> ownWarnings) {
    return new Locator(switchboard, sampleRate, ownWarnings);
  }

  /** Opens a live stream. */
  public Tracker tracker(int sampleRate) {
    return tracker(sampleRate, warnings);
  }

  /** Opens a live stream that has a receiver of warnings to itself. */
  public Tracker tracker(int sampleRate, Consumer<String> ownWarnings) {
    return new Tracker(switchboard, sampleRate, ownWarnings);
  }

  /** Changes one setting, as {@link #set(Map)} does. */
  public void set(String key, String value) {
    set(Map.of(key, value));
  }

  /**
   * Changes settings together, for open streams too. Work in flight finishes first, no audio is
   * lost, and stages that do not change keep their state. A plugin that is replaced takes its
   * parameters with it. A new front end may have another layout, if the stages that it needs are
   * changed with it.
   *
   * @throws HarkenException if the new settings do not work; the old ones then stay
   */
  public void set(Map<String, String> changes) {
    switchboard.change(settings -> settings.with(changes));
  }

  /** Takes a setting back to what the preset has, or a parameter to its plugin's default. */
  public void unset(String key) {
    switchboard.change(settings -> settings.without(key));
  }

  /** Listens for these names or files from now on. The targets that stay keep their state. */
  public void setTargets(List<String> namesOrFiles) {
    if (namesOrFiles.isEmpty()) {
      throw new SettingException("at least one target is needed");
    }
    switchboard.change(settings -> settings.withTargets(namesOrFiles));
  }

  /** Returns the bands, frames, cues and azimuths of the pipeline. */
  public Layout layout() {
    return switchboard.hold(Chain::layout);
  }

  /** Returns the names or files of the targets, in order. */
  public List<String> targets() {
    return switchboard.hold(chain -> chain.targets().stream().map(Target::name).toList());
  }

  /** Returns the plugins that settings can choose. */
  public List<Offer> plugins() {
    return switchboard.offers();
  }

  /**
   * Lets each stream finish its step, then releases the models and closes the plugin source. A
   * stream that goes on, as in a {@link #locate} on another thread, gets an IllegalStateException.
   */
  @Override
  public void close() {
    switchboard.close();
    plugins.ifPresent(PluginSource::close);
  }

  /** Collects the settings of a {@link Harken}. They apply on top of the preset, in order. */
  public static final class Builder {
    private final Map<String, String> changes = new LinkedHashMap<>();
    private final List<String> targets = new ArrayList<>();
    private final List<String> voices = new ArrayList<>();
    private final List<Offer> added = new ArrayList<>();
    private Supplier<Settings> config = () -> Settings.of(Presets.DEFAULT);
    private Optional<PluginSource> plugins = Optional.empty();
    private Consumer<String> warnings = warning -> {};

    static {
      Draft.readWith(Builder::draft);
    }

    private Builder() {}

    private Draft draft() {
      return new Draft(
          config,
          new LinkedHashMap<>(changes),
          List.copyOf(targets),
          List.copyOf(voices),
          List.copyOf(added),
          plugins,
          warnings);
    }

    /** Starts an enrolment with these settings, in place of {@link #build}. */
    public Enroller enroller() {
      return new Enroller(draft());
    }

    /** Starts a calibration with these settings, in place of {@link #build}. */
    public Calibrator calibrator() {
      return new Calibrator(draft());
    }

    /** Uses a saved {@link Calibration}. */
    public Builder ears(Path calibration) {
      return set(Settings.EARS, calibration.toString());
    }

    /**
     * Chooses the preset {@code default}, {@code classic}, {@code paper} or {@code baseline}, or a
     * settings file.
     */
    public Builder config(String presetOrFile) {
      config = () -> Settings.of(presetOrFile);
      return this;
    }

    /** Chooses a {@code .properties} file of settings. */
    public Builder config(Path file) {
      config = () -> Settings.read(file);
      return this;
    }

    /** Picks a stage's plugin ({@code fusion}) or sets a parameter ({@code fusion.bias}). */
    public Builder set(String key, String value) {
      changes.remove(key);
      changes.put(key, value);
      return this;
    }

    /**
     * Adds a target, by its name or file. Targets added here replace the setting {@code target}.
     */
    public Builder target(String nameOrFile) {
      targets.add(nameOrFile);
      return this;
    }

    /** Adds an enrolled source as a target. */
    public Builder target(Path model) {
      return target(asText(model));
    }

    /**
     * Adds an enrolled person to know by name. A source or a turn with that voice then has the
     * file's name without its ending.
     */
    public Builder voice(Path model) {
      voices.add(asText(model));
      return this;
    }

    /** Sets a known masker, by its name in a model library or its file. */
    public Builder background(String nameOrFile) {
      return set(Settings.BACKGROUND, nameOrFile);
    }

    /** Sets an enrolled source as the known masker. */
    public Builder background(Path model) {
      return background(asText(model));
    }

    /**
     * Says where the target is likely: {@code mostly-front}, {@code anywhere}, {@code front},
     * {@code FROM:TO} in degrees, anticlockwise, or a CSV file of {@code time,azimuth[,spread]}.
     */
    public Builder expect(String where) {
      return set(Settings.EXPECT, where);
    }

    /** Gives the localiser other weights. */
    public Builder network(Path model) {
      return set("localiser.model", asText(model));
    }

    /** Offers a plugin object of the program's own, which {@link #set} can then choose by name. */
    public Builder plugin(Plugin plugin) {
      List<Stage> stages =
          Arrays.stream(Stage.values())
              .filter(stage -> stage.service().isInstance(plugin))
              .toList();
      if (stages.isEmpty()) {
        throw new SettingException(
            plugin.getClass().getName() + " implements no stage's interface, such as FusionPlugin");
      }
      stages.forEach(stage -> added.add(new Offer(stage, plugin, plugin.getClass().getName())));
      return this;
    }

    /**
     * Follows plugins that come and go. The source is closed with the Harken, or if building fails.
     *
     * @throws IllegalStateException if there is a source already
     */
    public Builder plugins(PluginSource source) {
      if (plugins.isPresent()) {
        throw new IllegalStateException(
            "a Harken follows one source of plugins, and has it already");
      }
      plugins = Optional.of(source);
      return this;
    }

    /**
     * Sets the receiver of warnings, from any thread: of a low rate, a dead channel, clipping and
     * the like.
     */
    public Builder warnings(Consumer<String> receiver) {
      warnings = receiver;
      return this;
    }

    /**
     * Loads the models and checks that the stages fit together.
     *
     * @throws SettingException if a name or value is wrong
     */
    public Harken build() {
      try {
        Draft draft = draft();
        Switchboard switchboard = new Switchboard(draft.settings(), draft.installed(), warnings);
        switchboard.start(plugins);
        VectorNotice.giveOnce(warnings);
        return new Harken(switchboard, plugins, warnings);
      } catch (RuntimeException e) {
        plugins.ifPresent(PluginSource::close);
        throw e;
      }
    }

    /** A bare file name could be taken for a library's model. */
    private static String asText(Path file) {
      String text = file.toString();
      return text.matches(".*[./\\\\].*") ? text : "./" + text;
    }
  }
}
