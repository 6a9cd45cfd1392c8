package org.harken.assembly;

import java.io.File;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Function;
import org.harken.api.Blueprint;
import org.harken.api.HarkenException;
import org.harken.api.Layout;
import org.harken.api.MismatchException;
import org.harken.api.Model;
import org.harken.api.Parameter;
import org.harken.api.SettingException;
import org.harken.api.Setup;
import org.harken.api.Stage;
import org.harken.api.StagePlugin;
import org.harken.assembly.rig.EarsFile;

/** Prepares the plugins that the settings choose, or takes over links that are already prepared. */
final class Linker {
  private final Settings settings;
  private final Catalogue catalogue;
  private final Models models;
  private final EarsFile ears;
  private final Map<Link.Origin, Link<?>> prepared = new HashMap<>();

  private final Deque<Link<?>> fresh = new ConcurrentLinkedDeque<>();

  Linker(
      Settings settings, Catalogue catalogue, Models models, EarsFile ears, List<Chain> earlier) {
    this.ears = ears;
    this.settings = settings;
    this.catalogue = catalogue;
    this.models = models;
    earlier.forEach(chain -> chain.links().forEach(link -> prepared.put(link.origin(), link)));
  }

  EarsFile ears() {
    return ears;
  }

  List<Choice> choices(Stage stage) {
    return Choice.of(stage, settings, catalogue);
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
    Link.Origin origin = new Link.Origin(choice, given, stamps(choice));
    Link<?> known = prepared.get(origin);
    if (known != null) {
      return (Link<P>) known;
    }
    StagePlugin<P> plugin = (StagePlugin<P>) choice.offer().plugin();
    Blueprint<P> blueprint = ask(choice, given, plugin::prepare);
    Stage stage = choice.offer().stage();
    Link<P> link = new Link<>(origin, plugin, blueprint);
    fresh.push(link);
    PluginFailure.guard(choice.offer(), () -> checked(stage, given, blueprint));
    return link;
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

  /** Releases the links that were prepared here, the last first. */
  void release() {
    for (Link<?> link = fresh.poll(); link != null; link = fresh.poll()) {
      link.release();
    }
  }

  private static <P> Blueprint<P> checked(Stage stage, Layout given, Blueprint<P> blueprint) {
    Layout gives = blueprint.gives();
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
    return blueprint;
  }

  /** Hands a plugin its setup. If it refuses what an earlier stage gives, both are named. */
  <T> T ask(Choice choice, Layout given, Function<Setup, T> question) {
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
                      e.getMessage()));
      named.initCause(e);
      throw named;
    }
  }
}
