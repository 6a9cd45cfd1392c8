package org.harken.assembly;

import java.util.List;
import java.util.stream.Collectors;
import org.harken.api.Parameter;
import org.harken.api.Stage;

/** Words the command that fits the default's model to another front end or other cues. */
final class Retraining {
  /** So many scenes take under ten minutes on two cores. */
  private static final int EXAMPLES = 2000;

  private Retraining() {}

  /**
   * Returns the advice for a plugin that does not fit an earlier stage, or nothing if it has none.
   */
  static String advice(Choice choice, Stage earlier, Settings settings) {
    Stage stage = choice.offer().stage();
    List<Stage> periphery = List.of(Stage.FRONTEND, Stage.CUES, Stage.SPECTRUM);
    if (!periphery.contains(earlier)
        || !Presets.JOINT_STAGES.contains(stage)
        || !choice.offer().plugin().name().equals(Presets.jointPlugin(stage))) {
      return "";
    }
    String changes =
        settings.changes().entrySet().stream()
            .filter(
                entry ->
                    periphery.stream()
                        .anyMatch(own -> (entry.getKey() + ".").startsWith(own + ".")))
            .map(
                entry -> " --set " + quoted(entry.getKey() + "=" + settings.file(entry.getValue())))
            .collect(Collectors.joining());
    return ". To fit it in about ten minutes, run `harken train --from %s --speech FOLDER --examples %s%s --out new.safetensors`, with any --plugins, and then add --set model=new.safetensors"
        .formatted(quoted(choice.values().getOrDefault(Parameter.MODEL, "")), EXAMPLES, changes);
  }

  /** Returns a text as one word of a shell. */
  private static String quoted(String text) {
    return text.matches("[\\w.,=/:+-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }
}
