package org.harken.engine.rig;

import com.google.common.primitives.Doubles;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.harken.api.Model;
import org.harken.api.Tensor;

/**
 * What a file of the format harken-ears holds.
 *
 * @param wires what to undo in the audio
 * @param localiser the model of one, fitted to the rig, unless only the wires were
 */
public record EarsFile(Wires wires, Optional<Tuned> localiser) {
  /** A model, and the name of the plugin that it is for. */
  public record Tuned(String plugin, Model model) {}

  /** No calibration. */
  public static final EarsFile NONE = new EarsFile(Wires.SOUND, Optional.empty());

  /** The greatest gain between the channels that a file may hold. */
  public static final double MOST_DECIBELS = 60;

  private static final String FORMAT = "harken-ears";
  private static final int VERSION = 1;
  private static final String PLUGIN = "localiser";
  private static final String FRONT_BACK = "front-back";
  private static final String INNER = "localiser.";
  private static final double MOST_SECONDS = 0.4;

  /** Returns the name of the localiser that a stored one was fitted for, if it has any. */
  public static Optional<String> plugin(Model stored) {
    return Optional.ofNullable(stored.metadata().get(PLUGIN));
  }

  /** Reads a stored one. */
  public static EarsFile of(Model stored) {
    stored.requireFormat(FORMAT, VERSION);
    Optional<Tuned> tuned =
        plugin(stored)
            .map(
                plugin ->
                    new Tuned(
                        plugin,
                        new Model(
                            stored.origin(), inner(stored.metadata()), inner(stored.tensors()))));
    return new EarsFile(
        new Wires(
            number(stored, "gain", MOST_DECIBELS),
            number(stored, "lead", MOST_SECONDS),
            flag(stored, "inverted"),
            flag(stored, "swapped"),
            tuned.isEmpty() ? Wires.Learned.NOTHING : Wires.Learned.of(flag(stored, FRONT_BACK))),
        tuned);
  }

  /** Returns it as it is stored. */
  public Model toModel() {
    Map<String, String> metadata =
        new HashMap<>(
            Map.of(
                "format",
                FORMAT,
                "version",
                String.valueOf(VERSION),
                "gain",
                String.valueOf(wires.gain()),
                "lead",
                String.valueOf(wires.lead()),
                "inverted",
                String.valueOf(wires.inverted()),
                "swapped",
                String.valueOf(wires.swapped())));
    Map<String, Tensor> tensors = new HashMap<>();
    localiser.ifPresent(
        tuned -> {
          metadata.put(PLUGIN, tuned.plugin());
          metadata.put(FRONT_BACK, String.valueOf(wires.learned() == Wires.Learned.ALL_ROUND));
          tuned.model().metadata().forEach((key, value) -> metadata.put(INNER + key, value));
          tuned.model().tensors().forEach((key, value) -> tensors.put(INNER + key, value));
        });
    return new Model("the calibration", metadata, tensors);
  }

  private static <T> Map<String, T> inner(Map<String, T> all) {
    return all.entrySet().stream()
        .filter(entry -> entry.getKey().startsWith(INNER))
        .collect(
            Collectors.toMap(
                entry -> entry.getKey().substring(INNER.length()), Map.Entry::getValue));
  }

  private static double number(Model stored, String key, double most) {
    Double value = Doubles.tryParse(stored.metadata().getOrDefault(key, ""));
    if (value == null || !(Math.abs(value) <= most)) {
      throw stored.damaged("its " + key + " is no number from -" + most + " to " + most);
    }
    return value;
  }

  private static boolean flag(Model stored, String key) {
    String value = stored.metadata().getOrDefault(key, "");
    if (!value.matches("true|false")) {
      throw stored.damaged("its " + key + " is neither true nor false");
    }
    return Boolean.parseBoolean(value);
  }
}
