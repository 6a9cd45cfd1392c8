package org.harken.assembly;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.ProvisionException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.harken.api.Enrolment;
import org.harken.api.FusionPlugin;
import org.harken.api.HarkenException;
import org.harken.api.JointTrainer;
import org.harken.api.Layout;
import org.harken.api.LocaliserPlugin;
import org.harken.api.SettingException;
import org.harken.api.Stage;
import org.harken.api.StagePlugin;
import org.harken.api.Tensor;
import org.harken.api.Trainer;
import org.harken.api.WeightingPlugin;
import org.harken.assembly.rig.EarsFile;
import org.harken.io.Safetensors;

/** Turns settings into as much of a pipeline as is asked for. */
public final class Wiring implements AutoCloseable {
  private final Settings settings;
  private final Catalogue catalogue;
  private final Models models;
  private final Linker linker;
  private final Injector injector;
  private final List<Wiring> derived = Collections.synchronizedList(new ArrayList<>());

  /** Stages that one of the {@code earlier} chains has already, with equal settings, are shared. */
  public Wiring(Settings settings, Catalogue catalogue, List<Chain> earlier) {
    this(
        settings,
        catalogue,
        settings
            .ears()
            .map(file -> EarsFile.of(Safetensors.read(Path.of(file))))
            .orElse(EarsFile.NONE),
        earlier);
  }

  private Wiring(Settings settings, Catalogue catalogue, EarsFile ears, List<Chain> earlier) {
    this.settings = settings;
    this.catalogue = catalogue;
    models = new Models(catalogue);
    linker = new Linker(settings, catalogue, models, ears, earlier);
    // A wrong name is reported whichever part is asked for, and before any model is loaded.
    Settings.STAGES.forEach(linker::choices);
    injector = Guice.createInjector(new ChainModule(settings, linker, models));
  }

  /** Returns the wiring of other settings with the same plugins. */
  public Wiring with(Settings others) {
    return kept(new Wiring(others, catalogue, List.of()));
  }

  /** Does the same, with a calibration in place of any that they name. */
  public Wiring with(Settings others, EarsFile ears) {
    return kept(new Wiring(others, catalogue, ears, List.of()));
  }

  private Wiring kept(Wiring wiring) {
    derived.add(wiring);
    return wiring;
  }

  /** Returns the wiring with some stages' plugins replaced; see {@link Settings#swapped}. */
  public Wiring swapped(Map<String, String> changes) {
    return with(settings.swapped(changes, catalogue));
  }

  /** Returns the settings. */
  public Settings settings() {
    return settings;
  }

  /** Returns the look-up of models by name. */
  public Models models() {
    return models;
  }

  /** Returns the stages from audio to features. */
  public Periphery periphery() {
    return get(Key.get(Periphery.class));
  }

  /** Returns the whole pipeline. */
  public Chain chain() {
    return get(Key.get(Chain.class));
  }

  /** Returns the trainer of a stage's plugin, or of the last one if the stage has several. */
  public Trainer<?> trainer(Stage stage) {
    List<Choice> choices = linker.choices(stage);
    Choice choice = choices.get(choices.size() - 1);
    StagePlugin<?> plugin = (StagePlugin<?>) choice.offer().plugin();
    Layout given =
        stage == Stage.LOCALISER ? periphery().layout() : get(ChainModule.LOCALISER).gives();
    return linker
        .ask(choice, given, plugin::trainer)
        .orElseThrow(
            () ->
                new SettingException(
                    "the " + stage + " '" + plugin.name() + "' has nothing to train"));
  }

  /** Returns the way to fit the localiser to one rig. */
  public Trainer<?> tuner() {
    Choice choice = linker.choices(Stage.LOCALISER).get(0);
    LocaliserPlugin plugin = (LocaliserPlugin) choice.offer().plugin();
    return linker
        .ask(choice, periphery().layout(), plugin::tuner)
        .orElseThrow(
            () ->
                new SettingException(
                    "the localiser '"
                        + plugin.name()
                        + "' has nothing to train; only unlabelled audio can calibrate it"));
  }

  /** Returns the trainer of the model that the localiser, the weighting and the fusion share. */
  public JointTrainer<?> jointTrainer() {
    Choice choice = linker.choices(Stage.FUSION).get(0);
    FusionPlugin plugin = (FusionPlugin) choice.offer().plugin();
    return linker
        .ask(choice, periphery().layout(), plugin::jointTrainer)
        .orElseThrow(
            () ->
                new SettingException(
                    "the fusion '"
                        + plugin.name()
                        + "' is not trained with other stages; train one at a time with --stage"));
  }

  /** Returns the tensors that the chosen weightings fit to a source. */
  public Map<String, Tensor> enrol(Enrolment enrolment) {
    Map<String, Tensor> tensors = new HashMap<>();
    for (Choice choice : linker.choices(Stage.WEIGHTING)) {
      WeightingPlugin plugin = (WeightingPlugin) choice.offer().plugin();
      tensors.putAll(
          linker.ask(choice, periphery().layout(), setup -> plugin.enrol(setup, enrolment)));
    }
    return tensors;
  }

  /** Releases the stages that this wiring, or one derived from it, has prepared. */
  @Override
  public void close() {
    List.copyOf(derived).forEach(Wiring::close);
    linker.release();
  }

  private <T> T get(Key<T> key) {
    try {
      return injector.getInstance(key);
    } catch (ProvisionException e) {
      throw e.getCause() instanceof HarkenException cause ? cause : e;
    }
  }
}
