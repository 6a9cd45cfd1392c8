package org.harken.lab.train;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.harken.api.Ears;
import org.harken.api.Example;
import org.harken.api.Layout;
import org.harken.api.SettingException;
import org.harken.api.SourceModel;
import org.harken.api.Stage;
import org.harken.api.Weights;
import org.harken.api.Window;
import org.harken.assembly.Chain;
import org.harken.assembly.Periphery;
import org.harken.assembly.Settings;
import org.harken.assembly.Wiring;
import org.harken.assembly.stream.Attention;
import org.harken.assembly.stream.Frames;
import org.harken.assembly.stream.HeadTurns;
import org.harken.assembly.stream.Hearing;
import org.harken.assembly.stream.Intake;
import org.harken.io.audio.Clip;
import org.harken.lab.enrol.Enroller;
import org.harken.lab.scene.Mix;
import org.harken.lab.simulate.Cast;
import org.harken.lab.simulate.Dice;
import org.harken.lab.simulate.DiffuseScenes;
import org.harken.lab.simulate.Material;
import org.harken.lab.simulate.RoomScenes;
import org.harken.lab.simulate.Scene;
import org.harken.lab.simulate.Scenes;

/** The examples for one stage: simulated scenes, passed through the stages before it. */
final class Curriculum {
  private final Stage stage;
  private final Periphery periphery;
  private final Optional<Chain> before;
  private final Scenes scenes;

  Curriculum(Stage stage, Wiring wiring, Material material, long seed) {
    this.stage = stage;
    periphery = wiring.periphery();
    Enroller enroller = Enroller.quick(wiring, seed);
    int rate = periphery.layout().sampleRate();
    Cast cast =
        new Cast(
            material,
            (dry, kind) ->
                enroller.enrol(
                    "a training sound", List.of(new Clip(new float[][] {dry}, rate)), kind),
            seed);
    if (stage == Stage.LOCALISER) {
      boolean diffuse =
          wiring.settings().text(Settings.TRAINING.name()).equalsIgnoreCase("diffuse");
      scenes = diffuse ? new DiffuseScenes(material) : RoomScenes.forLocaliser(material, cast);
      before = Optional.empty();
    } else {
      scenes = RoomScenes.forWindows(material, cast);
      Chain chain = wiring.swapped(standIns(stage, wiring.settings())).chain();
      if (chain.targets().get(0).kind() != SourceModel.Kind.ANY_SPEECH
          || chain.background().kind() != SourceModel.Kind.ANYTHING) {
        throw new SettingException(
            "training enrols its own sources, and needs a target of kind any-speech and a background of kind anything; leave out --target and --background");
      }
      before = Optional.of(chain);
    }
  }

  /** Returns the plugins that need no model, to stand in from the trained one on. */
  private static Map<String, String> standIns(Stage stage, Settings settings) {
    List<String> weightings = settings.plugins(Stage.WEIGHTING);
    List<String> kept =
        stage == Stage.WEIGHTING ? weightings.subList(0, weightings.size() - 1) : weightings;
    return Map.of(
        Stage.WEIGHTING.toString(),
        kept.isEmpty() ? "none" : String.join(",", kept),
        Stage.FUSION.toString(),
        "paper");
  }

  Example example(Dice dice) {
    Scene scene = scenes.draw(dice);
    Layout layout = periphery.layout();
    Hearing hearing = new Hearing(layout);
    Frames features = hearing.features(periphery, scene.mixture(layout.sampleRate()));
    int audible = Intake.audibleBands(layout, scene.recorderRate());
    if (before.isEmpty()) {
      SourceModel unknown = SourceModel.of("unknown", SourceModel.Kind.ANYTHING, layout, Map.of());
      return new Example(
          features.window(audible, unknown, unknown),
          Weights.ones(features.count(), layout.bands()),
          scene.azimuth(),
          () -> share(scene.direct(), Mix.sum(List.of(scene.reverberation(), scene.maskers()))));
    }
    Chain chain = before.get();
    double[] yaws = new double[features.count()];
    Arrays.setAll(yaws, frame -> scene.yaw().applyAsDouble(layout.middleOf(frame)));
    Frames frames = hearing.localised(chain.localiser(), features.withYaws(yaws), audible);
    Window window =
        frames.window(
            audible,
            scene.target().orElse(chain.targets().get(0)),
            scene.background().orElse(chain.background()));
    return new Example(
        stage == Stage.FUSION ? window.with(HeadTurns.undone(frames)) : window,
        new Attention().weigh(chain, window),
        scene.azimuth(),
        () -> share(Mix.sum(List.of(scene.direct(), scene.reverberation())), scene.maskers()));
  }

  private Weights share(Ears wanted, Ears rest) {
    return Mix.share(
        new Hearing(periphery.layout()).ratemap(periphery, wanted),
        new Hearing(periphery.layout()).ratemap(periphery, rest));
  }
}
