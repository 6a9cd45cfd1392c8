package org.harken.lab.train;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.harken.acoustics.Dice;
import org.harken.acoustics.Mix;
import org.harken.api.Azimuth;
import org.harken.api.Example;
import org.harken.api.Layout;
import org.harken.api.Stage;
import org.harken.api.Weights;
import org.harken.api.Window;
import org.harken.engine.chain.Periphery;
import org.harken.engine.stream.HeadTurns;
import org.harken.engine.stream.Hearing;
import org.harken.engine.stream.Result;
import org.harken.lab.simulate.DiffuseScenes;
import org.harken.lab.simulate.Material;
import org.harken.lab.simulate.RoomScenes;
import org.harken.lab.simulate.Scene;
import org.harken.lab.simulate.Scenes;
import org.harken.lab.simulate.SourcePool;
import org.harken.lab.simulate.WorldScenes;
import org.harken.spi.Configuration;

/** The examples for one stage: simulated scenes, passed through the stages before it. */
final class Examples implements Function<Dice, Example> {
  /** Longer than any of the scenes, so that each is one window. */
  private static final String WINDOW_SECONDS = "30";

  private final Stage stage;
  private final Periphery periphery;
  private final Optional<Pipeline> before;
  private final Scenes scenes;

  Examples(Stage stage, Configuration configuration, Material material, long seed) {
    this.stage = stage;
    periphery = configuration.periphery();
    SourcePool pool = new SourcePool(material, seed);
    if (stage == Stage.LOCALISER) {
      boolean diffuse = configuration.setting("training").equalsIgnoreCase("diffuse");
      scenes = diffuse ? new DiffuseScenes(material) : new RoomScenes(material, pool);
      before = Optional.empty();
    } else {
      scenes = WorldScenes.forWindows(material, pool);
      before =
          Optional.of(
              Pipeline.enrolling(
                  configuration,
                  upTo(stage, configuration).with(Map.of("window", WINDOW_SECONDS)).chain(),
                  seed));
    }
  }

  /** Returns the stages with ones that need no model from the trained one on. */
  private static Configuration upTo(Stage stage, Configuration all) {
    Configuration plain = all.withPlain(Stage.FUSION);
    List<String> weightings = all.plugins(Stage.WEIGHTING);
    if (stage == Stage.FUSION) {
      return plain;
    }
    String earlier = String.join(",", weightings.subList(0, weightings.size() - 1));
    return earlier.isEmpty()
        ? plain.withPlain(Stage.WEIGHTING)
        : plain.with(Map.of(Stage.WEIGHTING.toString(), earlier));
  }

  @Override
  public Example apply(Dice dice) {
    Scene scene = scenes.draw(dice);
    Layout layout = periphery.layout();
    Optional<Azimuth> azimuth =
        scene.azimuth(layout.middleOf(layout.frames(scene.ambience().length())));
    Supplier<Weights> share =
        () ->
            Mix.share(
                Hearing.ratemap(periphery, scene.wanted()),
                Hearing.ratemap(periphery, scene.unwanted()));
    if (before.isEmpty()) {
      return Hearing.of(periphery, scene.mixture(layout.sampleRate()))
          .recordedAt(scene.recorderRate())
          .example(azimuth, share);
    }
    Result heard = before.get().hear(scene).get(0);
    Window window = heard.asWindow();
    return new Example(
        stage == Stage.FUSION ? window.with(HeadTurns.undone(heard.window().frames())) : window,
        heard.window().weights(),
        azimuth,
        share);
  }
}
