package org.harken.assembly.legacy;

import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;
import org.harken.api.Model;
import org.harken.api.SourceModel;
import org.harken.api.Stage;
import org.harken.assembly.Models;
import org.harken.assembly.Presets;
import org.harken.assembly.Settings;

/** Says what the models of earlier releases are, from their formats and tensors. */
public final class OldModels {
  private OldModels() {}

  /** Tells whether a model is of a format that release 1.0.0 had for a learned stage. */
  static boolean isOfOneStage(Model model) {
    return Presets.JOINT_STAGES.stream().anyMatch(stage -> is(model, "harken-" + stage));
  }

  /**
   * Tells whether it is one voice or sound with tensors for the classic weightings, and none for
   * the default's.
   */
  static boolean isSourceOfTheFirstRelease(Model model) {
    return is(model, SourceModel.FORMAT)
        && model.metadata().getOrDefault("kind", "other").matches("speech|other")
        && !Models.serves(model, Presets.jointPlugin(Stage.WEIGHTING))
        && Settings.of(Presets.CLASSIC).plugins(Stage.WEIGHTING).stream()
            .allMatch(name -> Models.serves(model, name));
  }

  /** Tells whether it is a joint model of release 1.1.0, whose weighting takes no evidence. */
  public static boolean isFirstJointModel(Model model) {
    return is(model, "harken-recurrent") && "1".equals(model.metadata().get("version"));
  }

  /**
   * Returns the stages that a model with no record of them is taken to have been trained after:
   * those that its release trained it after unless told otherwise. Only of a bundled one are the
   * front end and spectrum known.
   */
  public static Map<Stage, String> assumedStages(Model model, boolean isBundled) {
    Settings usual = Settings.of(isFirstJointModel(model) ? Presets.DEFAULT : Presets.CLASSIC);
    Map<Stage, String> stages = new EnumMap<>(Stage.class);
    if (isFirstJointModel(model) || is(model, "harken-fusion")) {
      Stream.of(Stage.LOCALISER, Stage.WEIGHTING)
          .forEach(stage -> stages.put(stage, String.join(", ", usual.plugins(stage))));
    }
    if (isBundled && (isFirstJointModel(model) || isOfOneStage(model))) {
      stages.put(Stage.FRONTEND, usual.text(Stage.FRONTEND.toString()));
    }
    if (isBundled && isFirstJointModel(model)) {
      stages.put(Stage.SPECTRUM, usual.text(Stage.SPECTRUM.toString()));
    }
    return stages;
  }

  private static boolean is(Model model, String format) {
    return format.equals(model.metadata().get("format"));
  }
}
