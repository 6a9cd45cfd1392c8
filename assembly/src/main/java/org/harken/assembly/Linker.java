package org.harken.assembly;

import com.google.common.collect.Iterables;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.harken.api.HarkenException;
import org.harken.api.Layout;
import org.harken.api.MismatchException;
import org.harken.api.Model;
import org.harken.api.Offer;
import org.harken.api.Parameter;
import org.harken.api.SettingException;
import org.harken.api.Setup;
import org.harken.api.SourceModel;
import org.harken.api.Stage;
import org.harken.api.StagePlugin;
import org.harken.api.WeightingPlugin;
import org.harken.engine.chain.Link;
import org.harken.engine.chain.PluginFailure;
import org.harken.engine.rig.EarsFile;
import org.harken.io.Safetensors;

/** Prepares the plugins that the settings choose, or takes over links that are already prepared. */
final class Linker {
  private final Settings settings;

  private final Models models;
  private final EarsFile ears;
  private final Links prepared;
  private final Map<Stage, List<Choice>> choices = new EnumMap<>(Stage.class);

  /** Takes a calibration in place of any that the settings name. */
  Linker(
      Settings settings,
      Optional<EarsFile> ears,
      Catalogue catalogue,
      Models models,
      Links prepared) {
    this.settings = settings;
    this.models = models;
    this.prepared = prepared;
    // A wrong name is reported whichever part is asked for, and before any stage is prepared.
    Settings.STAGES.forEach(stage -> choices.put(stage, Choice.of(stage, settings, catalogue)));
    this.ears =
        ears.or(
                () ->
                    settings
                        .find(Settings.EARS)
                        .map(file -> EarsFile.of(Safetensors.read(Path.of(file)))))
            .orElse(EarsFile.NONE);
  }

  Settings settings() {
    return settings;
  }

  EarsFile ears() {
    return ears;
  }

  List<Choice> choices(Stage stage) {
    return Objects.requireNonNull(choices.get(stage));
  }

  /** Returns the links of a stage in order; each is given what the one before gives. */
  <P> List<Link<P>> links(Stage stage, Layout given) {
    List<Link<P>> links = new ArrayList<>();
    Layout layout = given;
    for (Choice choice : choices(stage)) {
      Link<P> link = link(choice, layout);
      links.add(link);
      layout = link.gives();
    }
    return links;
  }

  <P> Link<P> link(Stage stage, Layout given) {
    return this.<P>links(stage, given).get(0);
  }

  // An offer's plugin implements its stage's interface, and that fixes the kind of processor.
  @SuppressWarnings("unchecked")
  private <P> Link<P> link(Choice choice, Layout given) {
    StagePlugin<P> plugin = (StagePlugin<P>) choice.offer().plugin();
    Link<P> link =
        prepared.get(
            new Links.Origin(choice, given, stamps(choice)),
            () ->
                canWait(choice)
                    ? later(choice, plugin, given)
                    : new Link<>(choice.offer(), plugin, ask(choice, given, plugin::prepare)));
    return link.guard(() -> checked(choice.offer().stage(), given, link));
  }

  /**
   * Most commands never use these stages. What the user has set is checked at once all the same.
   */
  private boolean canWait(Choice choice) {
    Stage stage = choice.offer().stage();
    return (stage == Stage.VOICE || stage == Stage.EXTRACTOR) && !settings.names(stage);
  }

  private <P> Link<P> later(Choice choice, StagePlugin<P> plugin, Layout given) {
    Offer offer = choice.offer();
    Setup setup = new Setup(given, choice.values(), new Models(models)::load);
    return new Link<>(
        offer, plugin, given, () -> PluginFailure.guardSetup(offer, () -> plugin.prepare(setup)));
  }

  /** Returns the source model of a name or file, once the weightings have accepted it. */
  SourceModel source(String name, Layout layout) {
    SourceModel source = new SourceModel(name, models.load(name));
    for (Choice choice : choices(Stage.WEIGHTING)) {
      call(
          choice,
          layout,
          setup -> checked((WeightingPlugin) choice.offer().plugin(), setup, source),
          false);
    }
    return source;
  }

  private static SourceModel checked(WeightingPlugin plugin, Setup setup, SourceModel source) {
    try {
      plugin.check(setup, source);
      return source;
    } catch (MismatchException e) {
      throw e;
    } catch (HarkenException e) {
      if (Models.serves(source.model(), plugin.name())) {
        throw e;
      }
      throw new HarkenException(
          "%s lacks the tensors of the weighting '%s'; add them with `harken enrol --base %s --set weighting=%s --out NEW AUDIO`"
              .formatted(source.model().origin(), plugin.name(), source.name(), plugin.name()),
          e);
    }
  }

  /** Returns a warning for each stage that a later one's model was not trained after. */
  Collection<String> mismatches() {
    Map<Stage, String> warnings = new EnumMap<>(Stage.class);
    for (Choice choice :
        Iterables.filter(Iterables.concat(choices.values()), each -> !canWait(each))) {
      Optional<Model> model =
          tuned(choice)
              .or(
                  () ->
                      Optional.ofNullable(choice.values().get(Parameter.MODEL))
                          .flatMap(models::peek));
      model
          .map(own -> Provenance.mismatches(choice, models, this::choices, own))
          .orElse(Map.of())
          .forEach(
              (stage, warning) ->
                  warnings.putIfAbsent(
                      stage, warning + Retraining.advice(choice, stage, settings)));
    }
    return warnings.values();
  }

  private List<Object> stamps(Choice choice) {
    List<Object> stamps = new ArrayList<>();
    for (Parameter parameter : choice.offer().plugin().parameters()) {
      String value = choice.values().getOrDefault(parameter.name(), "");
      if (parameter.isFile()) {
        stamps.add(Models.stamp(new File(value)));
      } else if (parameter.name().equals(Parameter.MODEL)) {
        stamps.add(models.stamp(value));
      }
    }
    tuned(choice)
        .ifPresent(
            model -> stamps.add(List.of(model.origin(), Models.stamp(new File(model.origin())))));
    return stamps;
  }

  /** Returns the calibration's model, which takes the place of a localiser's own. */
  private Optional<Model> tuned(Choice choice) {
    Optional<EarsFile.Tuned> tuned =
        ears.localiser().filter(any -> choice.offer().stage() == Stage.LOCALISER);
    String chosen = choice.offer().plugin().name();
    if (tuned.isPresent() && !tuned.get().plugin().equals(chosen)) {
      throw new SettingException(
          "%s calibrates the localiser '%s', not '%s'; run harken calibrate again with these settings"
              .formatted(tuned.get().model().origin(), tuned.get().plugin(), chosen));
    }
    return tuned.map(EarsFile.Tuned::model);
  }

  private static <P> Link<P> checked(Stage stage, Layout given, Link<P> link) {
    Layout gives = link.gives();
    boolean sound =
        switch (stage) {
          case FRONTEND ->
              gives.sampleRate() > 0
                  && gives.bands() > 0
                  && gives.hop() > 0
                  && gives.hop() <= gives.frameLength();
          case CUES ->
              gives.frontend().equals(given.frontend()) && gives.cueCount() > given.cueCount();
          case LOCALISER -> gives.grid().size() > 1 && gives.equals(given.withGrid(gives.grid()));
          default -> gives.equals(given);
        };
    if (!sound) {
      throw new HarkenException(
          "its blueprint gives the wrong layout; see the documentation of "
              + stage.service().getSimpleName());
    }
    return link;
  }

  /** Hands a plugin its setup. If it refuses what an earlier stage gives, both are named. */
  <T> T ask(Choice choice, Layout given, Function<Setup, T> question) {
    return call(choice, given, question, true);
  }

  private <T> T call(
      Choice choice, Layout given, Function<Setup, T> question, boolean isAboutItsModel) {
    Optional<Model> tuned = tuned(choice);
    // A plugin may keep its setup, which must not hold this linker and so every earlier link.
    Function<String, Model> library = models::load;
    Setup setup =
        new Setup(
            given,
            choice.values(),
            name ->
                tuned
                    .filter(model -> name.equals(choice.values().get(Parameter.MODEL)))
                    .orElseGet(() -> library.apply(name)));
    try {
      return PluginFailure.guardSetup(choice.offer(), () -> question.apply(setup));
    } catch (MismatchException e) {
      SettingException named =
          new SettingException(
              "the %s '%s' does not fit the %s '%s': %s"
                  .formatted(
                      choice.offer().stage(),
                      choice.offer().plugin().name(),
                      e.earlier(),
                      String.join(", ", settings.plugins(e.earlier())),
                      e.getMessage()
                          + (isAboutItsModel
                              ? Retraining.advice(choice, e.earlier(), settings)
                              : "")));
      named.initCause(e);
      throw named;
    }
  }
}
