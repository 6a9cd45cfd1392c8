package org.harken.assembly;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.harken.api.Offer;
import org.harken.api.Parameter;
import org.harken.api.SettingException;
import org.harken.api.Stage;

/**
 * A plugin that the settings chose, with the values of its parameters.
 *
 * @param offer the plugin
 * @param values by parameter name, defaults included
 */
record Choice(Offer offer, Map<String, String> values) {
  /** Returns the choices for a stage, after checking each of its settings. */
  static List<Choice> of(Stage stage, Settings settings, Catalogue catalogue) {
    List<Choice> choices = new ArrayList<>();
    for (String name : settings.plugins(stage)) {
      Offer offer = catalogue.find(stage, name);
      Map<String, String> defaults = new TreeMap<>();
      offer.plugin().parameters().forEach(each -> defaults.put(each.name(), each.defaultValue()));
      choices.add(new Choice(offer, defaults));
    }
    settings
        .parameters(stage)
        .forEach(
            (key, value) -> {
              int dot = key.indexOf('.');
              if (dot < 0) {
                apply(stage, choices, key, value, settings);
              } else {
                Offer named = catalogue.find(stage, key.substring(0, dot));
                List<Choice> reached = choices.stream().filter(c -> c.offer.equals(named)).toList();
                // A plugin that is not chosen has its setting checked all the same.
                apply(
                    stage,
                    reached.isEmpty() ? List.of(new Choice(named, new TreeMap<>())) : reached,
                    key.substring(dot + 1),
                    value,
                    settings);
              }
            });
    return choices;
  }

  private static void apply(
      Stage stage, List<Choice> choices, String name, String value, Settings settings) {
    Set<String> known = new TreeSet<>();
    for (Choice choice : choices) {
      for (Parameter parameter : choice.offer.plugin().parameters()) {
        known.add(parameter.name());
        if (parameter.name().equals(name)) {
          check(stage, parameter, value);
          choice.values.put(name, parameter.isFile() ? settings.file(value) : value);
        }
      }
    }
    if (!known.contains(name)) {
      throw new SettingException(
          "no setting named '%s.%s'; the %s '%s' has: %s"
              .formatted(
                  stage,
                  name,
                  stage,
                  choices.stream()
                      .map(c -> c.offer.plugin().name())
                      .collect(Collectors.joining(", ")),
                  known.isEmpty() ? "no parameters" : String.join(", ", known)));
    }
  }

  private static void check(Stage stage, Parameter parameter, String value) {
    try {
      parameter.check(value);
    } catch (SettingException e) {
      throw new SettingException(stage + "." + e.getMessage());
    }
  }
}
