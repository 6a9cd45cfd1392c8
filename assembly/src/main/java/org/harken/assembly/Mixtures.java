package org.harken.assembly;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.harken.api.Model;
import org.harken.api.SourceModel;
import org.harken.api.Stage;
import org.harken.assembly.legacy.OldModels;

/** Turns on the paper's mixtures under the default, once anything is named that they serve. */
final class Mixtures {
  private Mixtures() {}

  /** Returns the weightings that they put before the default's own. */
  static List<String> weightings() {
    List<String> all =
        Settings.of(Presets.DEFAULT).with(Presets.mixtures()).plugins(Stage.WEIGHTING);
    return all.subList(0, all.size() - 1);
  }

  /** Returns the settings with the mixtures, if they are asked for and can run. */
  static Settings addTo(Settings settings, Models models, Consumer<String> warnings) {
    List<String> chosen = settings.plugins(Stage.WEIGHTING);
    int own = chosen.indexOf(Presets.jointPlugin(Stage.WEIGHTING));
    boolean listed = own > 0 && chosen.subList(0, own).equals(weightings());
    boolean named =
        settings.changes().containsKey(Settings.BACKGROUND) || settings.names(Stage.ADAPTATION);
    if (!listed && !(own == 0 && named)) {
      return settings;
    }
    Optional<String> obstacle = obstacle(settings, models);
    if (obstacle.isPresent()) {
      if (!listed) {
        warnings.accept(
            "the mixtures do not run, so no UBM or adaptation counts: " + obstacle.get());
      }
      return settings;
    }
    List<String> all = new ArrayList<>(weightings());
    all.addAll(chosen.subList(own, chosen.size()));
    // The user's own entries come last, and so still win.
    return settings
        .with(Presets.mixtures())
        .with(settings.changes())
        .with(Stage.WEIGHTING.toString(), String.join(", ", all));
  }

  private static Optional<String> obstacle(Settings settings, Models models) {
    Optional<Model> network =
        settings.parameters(Stage.WEIGHTING).entrySet().stream()
            .filter(entry -> Settings.jointModel(Stage.WEIGHTING).endsWith("." + entry.getKey()))
            .map(Map.Entry::getValue)
            .reduce((earlier, later) -> later)
            .or(() -> Optional.of(Presets.jointPlugin(Stage.WEIGHTING)))
            .flatMap(models::peek);
    if (network.filter(OldModels::isFirstJointModel).isPresent()) {
      return network.map(
          old ->
              old.origin() + " has not learned their evidence; `harken train --from` teaches it");
    }
    Optional<String> frontend = network.map(model -> model.metadata().get("frontend"));
    return Stream.concat(settings.targets().stream(), Stream.of(settings.text(Settings.BACKGROUND)))
        .flatMap(name -> models.peek(name).stream())
        .filter(source -> SourceModel.FORMAT.equals(source.metadata().get("format")))
        .filter(
            source ->
                !weightings().stream().allMatch(name -> Models.serves(source, name))
                    || frontend
                        .filter(own -> !own.equals(source.metadata().getOrDefault("frontend", own)))
                        .isPresent())
        .findFirst()
        .map(
            source ->
                source.origin() + " has none for this front end; enrol it with these settings");
  }
}
