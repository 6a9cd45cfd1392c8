package org.harken.lab;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.harken.Audio;
import org.harken.Harken;
import org.harken.acoustics.Dice;
import org.harken.acoustics.Mix;
import org.harken.api.Azimuth;
import org.harken.api.Ratemap;
import org.harken.api.SettingException;
import org.harken.api.SourceModel;
import org.harken.api.Weights;
import org.harken.engine.chain.Periphery;
import org.harken.engine.stream.Hearing;
import org.harken.lab.simulate.Material;
import org.harken.lab.simulate.Scene;
import org.harken.lab.simulate.Scenes;
import org.harken.lab.simulate.SourcePool;
import org.harken.lab.simulate.WorldScenes;
import org.harken.spi.Configuration;

/**
 * Makes labelled scenes of 0.1 to 3 s, each with one still talker or none, in the training's rooms.
 * Any thread may ask for any scene.
 *
 * <pre>{@code
 * try (Simulation scenes = Simulation.of(Harken.builder()).speech(talkers).open()) {
 *   scenes.scene(0).audio().write(Path.of("0.wav"));
 * }
 * }</pre>
 */
public final class Simulation implements AutoCloseable {
  private final Configuration configuration;
  private final Scenes scenes;
  private final long seed;

  private Simulation(Configuration configuration, Material material, long seed) {
    this.configuration = configuration;
    this.seed = seed;
    scenes = WorldScenes.forWindows(material, new SourcePool(material, seed));
  }

  /** Starts a simulation at the rate of a builder's front end, with true weights for its bins. */
  public static Builder of(Harken.Builder pipeline) {
    return new Builder(Configuration.later(pipeline));
  }

  /** Returns a scene, which depends only on the material, the seed and its index. */
  public Sample scene(int index) {
    Dice draws = new Dice(seed, index);
    return Stream.generate(() -> scenes.draw(new Dice(draws.seed(), 0)))
        .filter(
            scene ->
                scene.target().kind() == SourceModel.Kind.ANY_SPEECH
                    && scene.yaw().applyAsDouble(0) == 0)
        .findFirst()
        .map(scene -> new Sample(scene, configuration.periphery()))
        .orElseThrow();
  }

  @Override
  public void close() {
    configuration.close();
  }

  /** Gathers the material. */
  public static final class Builder {
    private final Supplier<Configuration> pipeline;
    private final List<Path> heads = new ArrayList<>();
    private final List<Path> speech = new ArrayList<>();
    private final List<Path> sounds = new ArrayList<>();
    private long seed = 1;

    private Builder(Supplier<Configuration> pipeline) {
      this.pipeline = pipeline;
    }

    /** Adds an anechoic head, or a folder of them. It is the bundled KEMAR otherwise. */
    public Builder head(Path sofaOrFolder) {
      heads.add(sofaOrFolder);
      return this;
    }

    /** Adds dry speech, one file for each talker. */
    public Builder speech(Path fileOrFolder) {
      speech.add(fileOrFolder);
      return this;
    }

    /** Adds dry sounds other than speech, beside the synthetic ones. */
    public Builder sounds(Path fileOrFolder) {
      sounds.add(fileOrFolder);
      return this;
    }

    /** Sets the seed of all random choices, which is 1 otherwise. */
    public Builder seed(long newSeed) {
      seed = newSeed;
      return this;
    }

    /** Reads the material. Closing the simulation closes the pipeline's plugins. */
    public Simulation open() {
      if (speech.isEmpty()) {
        throw new SettingException("simulating needs some speech");
      }
      Configuration configuration = pipeline.get();
      try {
        int rate = configuration.periphery().layout().sampleRate();
        Material material =
            Material.read(Material.headsIn(heads), speech, sounds, rate, configuration.warnings());
        return new Simulation(configuration, material, seed);
      } catch (RuntimeException e) {
        configuration.close();
        throw e;
      }
    }
  }

  /** One scene and its truth. */
  public static final class Sample {
    private final Scene scene;
    private final Periphery periphery;

    private Sample(Scene scene, Periphery periphery) {
      this.scene = scene;
      this.periphery = periphery;
    }

    /** Returns what the ears hear. */
    public Audio audio() {
      int rate = periphery.layout().sampleRate();
      return Audio.of(scene.mixture(rate), rate);
    }

    /** Returns where the talker is, unless there is none. */
    public Optional<Azimuth> azimuth() {
      return scene.azimuth(0);
    }

    /** Returns the talker's true share of each bin's power. */
    public Weights trueWeights() {
      Ratemap rest = Hearing.ratemap(periphery, scene.unwanted());
      return azimuth().isEmpty()
          ? new Weights(new float[rest.frames()][periphery.layout().bands()])
          : Mix.share(Hearing.ratemap(periphery, scene.wanted()), rest);
    }
  }
}
