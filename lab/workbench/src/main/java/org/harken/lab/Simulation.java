package org.harken.lab;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.harken.Audio;
import org.harken.Harken;
import org.harken.acoustics.Dice;
import org.harken.acoustics.Kemar;
import org.harken.acoustics.Mix;
import org.harken.api.Azimuth;
import org.harken.api.Ratemap;
import org.harken.api.SettingException;
import org.harken.api.SourceModel;
import org.harken.api.Weights;
import org.harken.assembly.Draft;
import org.harken.assembly.FixedPlugins;
import org.harken.assembly.Periphery;
import org.harken.assembly.Wiring;
import org.harken.assembly.stream.Hearing;
import org.harken.lab.simulate.Cast;
import org.harken.lab.simulate.Material;
import org.harken.lab.simulate.Scene;
import org.harken.lab.simulate.Scenes;
import org.harken.lab.simulate.WorldScenes;

/**
 * Makes labelled scenes as the training does: those in which any talker is listened for, and one
 * answer describes it all. Any thread may ask for any scene.
 */
public final class Simulation implements AutoCloseable {
  private final FixedPlugins plugins;
  private final Wiring wiring;
  private final Scenes scenes;
  private final long seed;

  private Simulation(FixedPlugins plugins, Wiring wiring, Material material, long seed) {
    this.plugins = plugins;
    this.wiring = wiring;
    this.seed = seed;
    scenes = WorldScenes.forWindows(material, new Cast(material, seed));
  }

  /**
   * Reads the material. It closes the builder's plugins when it is closed.
   *
   * @param pipeline whose front end gives the rate, and the bins of the true weights
   * @param heads anechoic heads or folders of them; if none, the bundled KEMAR
   * @param speech files or folders of dry speech, one file for each talker
   * @param sounds the same of other sounds, beside the synthetic ones
   */
  public static Simulation of(
      Harken.Builder pipeline, List<Path> heads, List<Path> speech, List<Path> sounds, long seed) {
    if (speech.isEmpty()) {
      throw new SettingException("simulating needs some speech");
    }
    Draft draft = Draft.of(pipeline);
    FixedPlugins plugins = draft.fixedPlugins();
    try {
      Wiring wiring = plugins.wiring(draft.settings());
      int rate = wiring.periphery().layout().sampleRate();
      Material read =
          Material.read(Material.headsIn(heads), speech, sounds, rate, draft.warnings());
      return new Simulation(
          plugins,
          wiring,
          heads.isEmpty()
              ? new Material(List.of(Kemar.head(rate)), read.talkers(), read.sounds())
              : read,
          seed);
    } catch (RuntimeException e) {
      plugins.close();
      throw e;
    }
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
        .map(scene -> new Sample(scene, wiring.periphery()))
        .orElseThrow();
  }

  @Override
  public void close() {
    try (plugins) {
      wiring.close();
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
