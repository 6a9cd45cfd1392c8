package org.harken.assembly;

import com.google.common.primitives.Doubles;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.harken.api.Model;
import org.harken.api.Parameter;
import org.harken.api.Plugin;
import org.harken.api.PowerFloor;
import org.harken.api.Stage;
import org.harken.assembly.legacy.OldModels;

/** The stages that a model was trained after. It records them, so that a mismatch can be told. */
final class Provenance {
  private static final String KEY = "after.";
  private static final String OR = " | ";

  /** Cues are left out, for a model knows them by name and refuses others. */
  private static final List<Stage> STAGES =
      List.of(Stage.FRONTEND, Stage.SPECTRUM, Stage.LOCALISER, Stage.WEIGHTING);

  private Provenance() {}

  /** Returns a model with the stages before its own in each of the ways that it was trained. */
  static Model recorded(Model model, Stage own, List<Function<Stage, List<Choice>>> pipelines) {
    Model recorded = model;
    for (Stage stage : before(own)) {
      // Other pipelines lend only their localisers and weightings.
      int count = Presets.JOINT_STAGES.contains(stage) ? pipelines.size() : 1;
      recorded =
          recorded.with(
              KEY + stage,
              pipelines.stream()
                  .limit(count)
                  .map(each -> described(each.apply(stage)))
                  .distinct()
                  .collect(Collectors.joining(OR)));
    }
    return recorded;
  }

  /** Returns a warning for each earlier stage that a plugin's model has not met. */
  static Map<Stage, String> mismatches(
      Choice choice, Models models, Function<Stage, List<Choice>> chosen, Model model) {
    boolean isBundled = models.isInLibrary(choice.values().getOrDefault(Parameter.MODEL, ""));
    Map<Stage, String> assumed = OldModels.assumedStages(model, isBundled);
    Map<Stage, String> warnings = new EnumMap<>(Stage.class);
    for (Stage stage : before(choice.offer().stage())) {
      String now = described(chosen.apply(stage));
      String recorded = model.metadata().get(KEY + stage);
      String known = recorded == null ? assumed.getOrDefault(stage, now) : recorded;
      List<String> met = List.of(known.split(Pattern.quote(OR), -1));
      if (!met.contains(now)) {
        warnings.put(
            stage,
            "%s %s trained after the %s '%s', not '%s', so its answers may be wrong, unsure or \"absent\""
                .formatted(
                    model.origin(),
                    recorded == null && !isBundled ? "is taken to have been" : "was",
                    stage,
                    String.join("' or '", met),
                    now));
      }
    }
    return warnings;
  }

  private static List<Stage> before(Stage own) {
    return STAGES.stream().filter(stage -> stage.compareTo(own) < 0).toList();
  }

  private static String described(List<Choice> choices) {
    return choices.stream().map(Provenance::described).collect(Collectors.joining(", "));
  }

  /**
   * A stage with no model is also known by the parameters that were changed. The depth of its floor
   * changes only what is silent.
   */
  private static String described(Choice choice) {
    Plugin plugin = choice.offer().plugin();
    return plugin.name()
        + plugin.parameters().stream()
            .filter(each -> !Presets.JOINT_STAGES.contains(choice.offer().stage()))
            .filter(each -> !each.isFile() && !each.equals(PowerFloor.DEPTH))
            .filter(each -> !value(choice, each).equals(plain(each.defaultValue())))
            .map(each -> " " + each.name() + "=" + value(choice, each))
            .collect(Collectors.joining());
  }

  private static String value(Choice choice, Parameter parameter) {
    return plain(choice.values().getOrDefault(parameter.name(), parameter.defaultValue()));
  }

  private static String plain(String value) {
    return value.matches("[-+]?[\\d.]+([eE][-+]?\\d{1,3})?") && Doubles.tryParse(value) != null
        ? new BigDecimal(value).stripTrailingZeros().toPlainString()
        : value;
  }
}
