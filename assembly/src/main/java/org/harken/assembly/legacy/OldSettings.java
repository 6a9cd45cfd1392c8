package org.harken.assembly.legacy;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.harken.api.Parameter;
import org.harken.api.Stage;
import org.harken.assembly.Catalogue;
import org.harken.assembly.Models;
import org.harken.assembly.Presets;
import org.harken.assembly.Settings;
import org.harken.engine.rig.EarsFile;

/**
 * Says what settings of an earlier release mean now, before anything is built. Release 1.0.0's
 * default is today's classic preset, so settings that only its stages can use are made to that one.
 */
public final class OldSettings {
  private final Settings settings;
  private final Settings classic;
  private final Catalogue catalogue;
  private final Models models;

  private OldSettings(Settings settings, Catalogue catalogue, Models models) {
    this.settings = settings;
    this.catalogue = catalogue;
    this.models = models;
    classic = settings.on(Presets.CLASSIC);
  }

  /** Returns the settings as they are, or else on the classic preset, with a warning. */
  public static Settings interpret(
      Settings settings, Catalogue catalogue, Models models, Consumer<String> warnings) {
    if (!settings.preset().equals(Presets.DEFAULT)) {
      return settings;
    }
    OldSettings old = new OldSettings(settings, catalogue, models);
    Optional<String> reason = old.namesJointModel() ? Optional.empty() : old.reasonForClassic();
    reason.ifPresent(why -> warnings.accept("using the stages of the preset 'classic': " + why));
    return reason.isPresent() ? old.classic : settings;
  }

  private boolean namesJointModel() {
    return Presets.JOINT_STAGES.stream()
        .anyMatch(
            stage -> isJoint(stage) && settings.changes().containsKey(Settings.jointModel(stage)));
  }

  private boolean isJoint(Stage stage) {
    return settings.plugins(stage).contains(Presets.jointPlugin(stage));
  }

  private Optional<String> reasonForClassic() {
    return Presets.JOINT_STAGES.stream()
        .flatMap(stage -> classicKey(stage).or(() -> classicModel(stage)).stream())
        .findFirst()
        .or(this::classicSource)
        .or(this::classicCalibration);
  }

  private Optional<String> classicKey(Stage stage) {
    return settings.parameters(stage).keySet().stream()
        .filter(key -> reaches(classic, stage, key) && !reaches(settings, stage, key))
        .findFirst()
        .map(key -> stage + "." + key + " is a setting of theirs");
  }

  private boolean reaches(Settings chosen, Stage stage, String key) {
    return chosen.plugins(stage).stream()
        .anyMatch(
            name ->
                catalogue.find(stage, name).plugin().parameters().stream()
                    .anyMatch(
                        each -> key.equals(each.name()) || key.equals(name + "." + each.name())));
  }

  private Optional<String> classicModel(Stage stage) {
    return Optional.ofNullable(settings.parameters(stage).get(Parameter.MODEL))
        .filter(any -> isJoint(stage) && !settings.plugins(stage).equals(classic.plugins(stage)))
        .flatMap(models::peek)
        .filter(OldModels::isOfOneStage)
        .map(model -> model.origin() + " is a model of theirs");
  }

  private Optional<String> classicSource() {
    return Stream.concat(settings.targets().stream(), Stream.of(settings.text(Settings.BACKGROUND)))
        .filter(
            any ->
                isJoint(Stage.WEIGHTING)
                    && !classic.plugins(Stage.WEIGHTING).equals(settings.plugins(Stage.WEIGHTING)))
        .flatMap(name -> models.peek(name).stream())
        .filter(OldModels::isSourceOfTheFirstRelease)
        .findFirst()
        .map(
            model ->
                model.origin() + " was enrolled for them alone; enrol it again for the default's");
  }

  private Optional<String> classicCalibration() {
    return settings
        .find(Settings.EARS)
        .flatMap(models::peek)
        .filter(
            ears ->
                EarsFile.plugin(ears)
                    .filter(classic.plugins(Stage.LOCALISER)::contains)
                    .filter(name -> !settings.plugins(Stage.LOCALISER).contains(name))
                    .isPresent())
        .map(ears -> ears.origin() + " calibrates their localiser");
  }
}
