package org.harken.assembly;

import com.google.common.base.Suppliers;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.harken.Harken;
import org.harken.api.Adaptation;
import org.harken.api.Enrolment;
import org.harken.api.ExtractorPlugin;
import org.harken.api.ExtractorTrainer;
import org.harken.api.Frontend;
import org.harken.api.Fusion;
import org.harken.api.FusionPlugin;
import org.harken.api.JointTrainer;
import org.harken.api.Layout;
import org.harken.api.Localiser;
import org.harken.api.LocaliserPlugin;
import org.harken.api.Model;
import org.harken.api.Offer;
import org.harken.api.SettingException;
import org.harken.api.Setup;
import org.harken.api.SourceModel;
import org.harken.api.Stage;
import org.harken.api.StagePlugin;
import org.harken.api.Tensor;
import org.harken.api.Trainer;
import org.harken.api.Voice;
import org.harken.api.VoicePlugin;
import org.harken.api.VoiceTrainer;
import org.harken.api.Weighting;
import org.harken.api.WeightingPlugin;
import org.harken.assembly.legacy.OldSettings;
import org.harken.engine.chain.Backend;
import org.harken.engine.chain.Chain;
import org.harken.engine.chain.Link;
import org.harken.engine.chain.Periphery;
import org.harken.engine.chain.Target;
import org.harken.engine.rig.EarsFile;
import org.harken.spi.Configuration;

/** Turns settings into as much of a pipeline as is asked for. */
public final class Wiring implements Configuration {
  /**
   * What derived wirings have in common.
   *
   * @param closing is run when any of them is closed
   */
  record Shared(Catalogue catalogue, Links links, Consumer<String> warnings, Runnable closing) {}

  private final Settings given;
  private final Shared shared;
  private final Models models;
  private final Supplier<Linker> linker;
  private final Supplier<Periphery> periphery = Suppliers.memoize(this::linkPeriphery);
  private final Supplier<Chain> chain = Suppliers.memoize(this::linkChain);

  Wiring(Settings given, Shared shared) {
    this(given, shared, Optional.empty());
  }

  private Wiring(Settings given, Shared shared, Optional<EarsFile> ears) {
    this.given = given;
    this.shared = shared;
    models = new Models(shared.catalogue());
    linker =
        Suppliers.memoize(
            () -> new Linker(meaning(), ears, shared.catalogue(), models, shared.links()));
  }

  private Settings meaning() {
    Settings current = OldSettings.interpret(given, shared.catalogue(), models, shared.warnings());
    return Mixtures.addTo(current, models, shared.warnings());
  }

  /** Returns the settings as they are run. */
  public Settings settings() {
    return linker.get().settings();
  }

  /** Returns the wiring of other settings. */
  public Wiring with(Settings others) {
    return new Wiring(others, shared);
  }

  /** Does the same, with a calibration in place of any that they name. */
  public Wiring with(Settings others, EarsFile ears) {
    return new Wiring(others, shared, Optional.of(ears));
  }

  @Override
  public Wiring with(Map<String, String> changes) {
    return with(afterSwap(settings -> settings.with(changes)));
  }

  /** Returns the settings that were given, after a change to them as they run. */
  Settings afterSwap(UnaryOperator<Settings> change) {
    return given.swapped(change, settings(), shared.catalogue());
  }

  @Override
  public Wiring like(Harken.Builder other) {
    return with(Draft.of(other).settings());
  }

  @Override
  public Wiring preset(String name) {
    return with(Settings.of(name));
  }

  @Override
  public Wiring withTargets(List<String> targets) {
    return with(given.on(settings().preset()).withTargets(targets));
  }

  @Override
  public Wiring withPlain(Stage stage) {
    return with(given.on(settings().preset()))
        .with(Map.of(stage.toString(), Settings.of(Presets.BASELINE).text(stage.toString())));
  }

  @Override
  public Wiring forOneStage() {
    return given.preset().equals(Presets.DEFAULT) ? with(given.on(Presets.CLASSIC)) : this;
  }

  @Override
  public List<String> mixtures() {
    return Mixtures.weightings();
  }

  @Override
  public String setting(String key) {
    return settings().text(key);
  }

  @Override
  public List<String> plugins(Stage stage) {
    return settings().plugins(stage);
  }

  @Override
  public List<String> targets() {
    return given.targets();
  }

  @Override
  public List<Offer> offers() {
    return shared.catalogue().offers();
  }

  @Override
  public Consumer<String> warnings() {
    return shared.warnings();
  }

  @Override
  public Model model(String nameOrFile) {
    return models.load(nameOrFile);
  }

  @Override
  public Periphery periphery() {
    return periphery.get();
  }

  @Override
  public Chain chain() {
    return chain.get();
  }

  private Periphery linkPeriphery() {
    Link<Frontend> frontend = linker.get().link(Stage.FRONTEND, Layout.NONE);
    return new Periphery(
        frontend,
        linker.get().links(Stage.CUES, frontend.gives()),
        linker.get().link(Stage.SPECTRUM, frontend.gives()));
  }

  private Link<Localiser> localiser() {
    return linker.get().link(Stage.LOCALISER, periphery().layout());
  }

  private Chain linkChain() {
    Linker stages = linker.get();
    Link<Localiser> localiser = localiser();
    Layout layout = localiser.gives();
    List<Link<Weighting>> weightings = stages.links(Stage.WEIGHTING, layout);
    Link<Adaptation> adaptation = stages.link(Stage.ADAPTATION, layout);
    Link<Fusion> fusion = stages.link(Stage.FUSION, layout);
    List<SourceModel> sources =
        targets().stream().map(name -> stages.source(name, layout)).toList();
    SourceModel background = stages.source(setting(Settings.BACKGROUND), layout);
    Backend backend =
        new Backend(
            weightings,
            adaptation,
            fusion,
            settings().expectation(),
            stages.link(Stage.TRACKER, Layout.NONE),
            Acquaintance.of(voice(), settings(), models, sources, shared.warnings()),
            stages.link(Stage.EXTRACTOR, layout));
    stages.mismatches().forEach(shared.warnings());
    models.forget();
    return new Chain(
        stages.ears().wires(),
        periphery(),
        localiser,
        settings().window(),
        backend,
        background,
        sources.stream()
            .map(source -> new Target(source.name(), source, background, backend))
            .toList());
  }

  @Override
  public Trainer<?> trainer(Stage stage) {
    List<Choice> choices = linker.get().choices(stage);
    Choice choice = choices.get(choices.size() - 1);
    Layout layout = stage == Stage.LOCALISER ? periphery().layout() : localiser().gives();
    return offered(
        choice,
        layout,
        ((StagePlugin<?>) choice.offer().plugin())::trainer,
        "has nothing to train");
  }

  /** Returns the way to fit the localiser to one rig. */
  public Trainer<?> tuner() {
    Choice choice = linker.get().choices(Stage.LOCALISER).get(0);
    return offered(
        choice,
        periphery().layout(),
        ((LocaliserPlugin) choice.offer().plugin())::tuner,
        "has nothing to train; only unlabelled audio can calibrate it");
  }

  @Override
  public JointTrainer<?> jointTrainer(Optional<Model> start) {
    Choice choice = linker.get().choices(Stage.FUSION).get(0);
    FusionPlugin plugin = (FusionPlugin) choice.offer().plugin();
    return offered(
        choice,
        periphery().layout(),
        setup -> plugin.jointTrainer(start.map(setup::startingFrom).orElse(setup)),
        "is not trained with other stages; train one at a time with --stage");
  }

  @Override
  public Link<Voice> voice() {
    return linker.get().link(Stage.VOICE, Layout.NONE);
  }

  @Override
  public VoiceTrainer<?> voiceTrainer() {
    Choice choice = linker.get().choices(Stage.VOICE).get(0);
    return offered(
        choice,
        Layout.NONE,
        ((VoicePlugin) choice.offer().plugin())::voiceTrainer,
        "has nothing to train");
  }

  @Override
  public ExtractorTrainer<?> extractorTrainer() {
    Choice choice = linker.get().choices(Stage.EXTRACTOR).get(0);
    return offered(
        choice,
        localiser().gives(),
        ((ExtractorPlugin) choice.offer().plugin())::extractorTrainer,
        "has nothing to train");
  }

  private <T> T offered(
      Choice choice, Layout layout, Function<Setup, Optional<T>> question, String lack) {
    return linker
        .get()
        .ask(choice, layout, question)
        .orElseThrow(
            () ->
                new SettingException(
                    "the %s '%s' %s"
                        .formatted(choice.offer().stage(), choice.offer().plugin().name(), lack)));
  }

  @Override
  public Map<String, Tensor> enrol(Enrolment enrolment) {
    Map<String, Tensor> tensors = new HashMap<>();
    for (Choice choice : linker.get().choices(Stage.WEIGHTING)) {
      WeightingPlugin plugin = (WeightingPlugin) choice.offer().plugin();
      tensors.putAll(
          linker.get().ask(choice, periphery().layout(), setup -> plugin.enrol(setup, enrolment)));
    }
    return tensors;
  }

  @Override
  public Map<String, Tensor> enrolForAll(Enrolment enrolment) {
    return withWeightings(Presets.plugins(Stage.WEIGHTING)).enrol(enrolment);
  }

  /** Returns this with more weightings after its own, for an enrolment. */
  public Wiring withWeightings(List<String> more) {
    Set<String> names = new LinkedHashSet<>(plugins(Stage.WEIGHTING));
    names.addAll(more);
    return with(settings().with(Stage.WEIGHTING.toString(), String.join(",", names)));
  }

  @Override
  public Model recorded(Model model, Stage stage, List<Configuration> others) {
    return Provenance.recorded(
        model,
        stage,
        Stream.concat(Stream.of(this), others.stream().map(Wiring.class::cast))
            .<Function<Stage, List<Choice>>>map(each -> each.linker.get()::choices)
            .toList());
  }

  @Override
  public void close() {
    try {
      shared.links().keepOnly(List.of(), shared.warnings());
    } finally {
      shared.closing().run();
    }
  }

  @Override
  public String toString() {
    return settings().toString();
  }
}
