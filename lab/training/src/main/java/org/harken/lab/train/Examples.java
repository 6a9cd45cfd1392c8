package org.harken.lab.train;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.harken.acoustics.Dice;
import org.harken.acoustics.Mix;
import org.harken.api.Azimuth;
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
import org.harken.assembly.enrol.Fitter;
import org.harken.assembly.stream.Attention;
import org.harken.assembly.stream.Frames;
import org.harken.assembly.stream.HeadTurns;
import org.harken.assembly.stream.Hearing;
import org.harken.assembly.stream.Intake;
import org.harken.lab.simulate.Cast;
import org.harken.lab.simulate.DiffuseScenes;
import org.harken.lab.simulate.Known;
import org.harken.lab.simulate.Material;
import org.harken.lab.simulate.RoomScenes;
import org.harken.lab.simulate.Scene;
import org.harken.lab.simulate.Scenes;
import org.harken.lab.simulate.WorldScenes;

/** The examples for one stage: simulated scenes, passed through the stages before it. */
final class Examples implements Function<Dice, Example> {
  private final Stage stage;
  private final Periphery periphery;
  private final Optional<Chain> before;
  private final Scenes scenes;
  private final Fitter fitter;
  private final Map<Known, SourceModel> enrolled = new ConcurrentHashMap<>();

  Examples(Stage stage, Wiring wiring, Material material, long seed) {
    this.stage = stage;
    periphery = wiring.periphery();
    fitter = Fitter.quick(wiring, seed);
    Cast cast = new Cast(material, seed);
    if (stage == Stage.LOCALISER) {
      boolean diffuse =
          wiring.settings().text(Settings.TRAINING.name()).equalsIgnoreCase("diffuse");
      scenes = diffuse ? new DiffuseScenes(material) : new RoomScenes(material, cast);
      before = Optional.empty();
    } else {
      scenes = WorldScenes.forWindows(material, cast);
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

  @Override
  public Example apply(Dice dice) {
    try (Hearing hearing = new Hearing(periphery.layout());
        Attention attention = new Attention()) {
      return example(scenes.draw(dice), hearing, attention);
    }
  }

  private Example example(Scene scene, Hearing hearing, Attention attention) {
    Layout layout = periphery.layout();
    Frames features = hearing.features(periphery, scene.mixture(layout.sampleRate()));
    int audible = Intake.audibleBands(layout, scene.recorderRate());
    Optional<Azimuth> azimuth = scene.azimuth(layout.middleOf(features.count()));
    Supplier<Weights> share = () -> share(scene.wanted(), scene.unwanted());
    if (before.isEmpty()) {
      SourceModel unknown = SourceModel.of("unknown", SourceModel.Kind.ANYTHING, layout, Map.of());
      return new Example(
          features.window(audible, unknown, unknown),
          Weights.ones(features.count(), layout.bands()),
          azimuth,
          share);
    }
    Chain chain = before.get();
    double[] yaws = new double[features.count()];
    Arrays.setAll(yaws, frame -> scene.yaw().applyAsDouble(layout.middleOf(frame)));
    Frames frames = hearing.localised(chain.localiser(), features.withYaws(yaws), audible);
    Window window =
        frames.window(
            audible,
            model(scene.target()).orElse(chain.targets().get(0)),
            model(scene.background()).orElse(chain.background()));
    return new Example(
        stage == Stage.FUSION ? window.with(HeadTurns.undone(frames)) : window,
        attention.weigh(chain, frames, window),
        azimuth,
        share);
  }

  private Weights share(Ears wanted, Ears rest) {
    return Mix.share(Hearing.ratemap(periphery, wanted), Hearing.ratemap(periphery, rest));
  }

  private Optional<SourceModel> model(Known known) {
    return known
        .take()
        .map(
            take ->
                enrolled.computeIfAbsent(
                    known,
                    key -> fitter.enrol("a training sound", List.of(take.get()), known.kind())));
  }
}
