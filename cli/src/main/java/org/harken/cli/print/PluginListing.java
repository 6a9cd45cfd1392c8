package org.harken.cli.print;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.harken.api.ModelLibrary;
import org.harken.api.Offer;
import org.harken.api.Parameter;
import org.harken.api.Plugin;
import org.harken.api.Stage;
import org.harken.host.Inactive;

/** Prints plugins with their parameters and models, and the jars that are not in use. */
public record PluginListing(List<Offer> offers, List<Inactive> inactive) {
  private static final List<String> COLUMNS =
      List.of(
          "stage",
          "name",
          "origin",
          "active",
          "reason",
          "parameter",
          "unit",
          "default",
          "range",
          "description",
          "models");

  public void print(PrintWriter out, Format format) {
    switch (format.untimed()) {
      case JSON -> printJson(out);
      case CSV -> printCsv(new CsvRows(out, COLUMNS));
      default -> text().forEach(line -> out.println(Screen.oneLine(line)));
    }
  }

  private List<String> text() {
    List<String> lines = new ArrayList<>();
    for (Stage stage : Stage.values()) {
      lines.add(stage.toString());
      for (Offer offer : offers.stream().filter(each -> each.stage() == stage).toList()) {
        Plugin plugin = offer.plugin();
        lines.add("  %s: %s [%s]".formatted(plugin.name(), plugin.description(), offer.origin()));
        for (Parameter parameter : plugin.parameters()) {
          String setting =
              (parameter.name() + " = " + parameter.defaultValue() + " " + parameter.unit())
                  .strip();
          lines.add(
              "      %-26s %s (%s)".formatted(setting, parameter.description(), parameter.range()));
        }
        if (plugin instanceof ModelLibrary library) {
          lines.add("      " + String.join(", ", models(library)));
        }
      }
    }
    if (!inactive.isEmpty()) {
      lines.add("inactive");
      inactive.forEach(jar -> lines.add("  " + jar.jar() + ": " + jar.reason()));
    }
    return lines;
  }

  private void printJson(PrintWriter out) {
    for (Offer offer : offers) {
      Map<String, Object> fields = fields(offer);
      fields.put(
          "parameters",
          offer.plugin().parameters().stream()
              .map(parameter -> fields("name", parameter))
              .toList());
      if (offer.plugin() instanceof ModelLibrary library) {
        fields.put("models", models(library));
      }
      out.println(Json.line(fields));
    }
    inactive.forEach(jar -> out.println(Json.line(fields(jar))));
  }

  /** A plugin has a row, and so has each of its parameters. */
  private void printCsv(CsvRows rows) {
    for (Offer offer : offers) {
      Map<String, Object> fields = fields(offer);
      if (offer.plugin() instanceof ModelLibrary library) {
        fields.put("models", String.join(" ", models(library)));
      }
      rows.print(fields);
      for (Parameter parameter : offer.plugin().parameters()) {
        Map<String, Object> row = fields(offer);
        row.putAll(fields("parameter", parameter));
        // As text, a negative number would be escaped as a formula.
        row.computeIfPresent(
            "default",
            (key, text) ->
                parameter.defaultValue().matches("-[0-9]+(\\.[0-9]+)?")
                    ? new BigDecimal(parameter.defaultValue())
                    : text);
        rows.print(row);
      }
    }
    inactive.forEach(jar -> rows.print(fields(jar)));
  }

  private static Map<String, Object> fields(Offer offer) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("stage", offer.stage().toString());
    fields.put("name", offer.plugin().name());
    fields.put("origin", offer.origin());
    fields.put("active", true);
    fields.put("description", offer.plugin().description());
    return fields;
  }

  private static Map<String, Object> fields(String nameKey, Parameter parameter) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put(nameKey, parameter.name());
    fields.put("unit", parameter.unit());
    fields.put("default", parameter.defaultValue());
    fields.put("range", parameter.range());
    fields.put("description", parameter.description());
    return fields;
  }

  private static Map<String, Object> fields(Inactive jar) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("origin", jar.jar().toString());
    fields.put("active", false);
    fields.put("reason", jar.reason());
    return fields;
  }

  private static List<String> models(ModelLibrary library) {
    return library.models().stream().sorted().toList();
  }
}
