package org.harken.lab.evaluate;

import java.util.List;
import java.util.stream.IntStream;
import org.harken.lab.report.Axis;
import org.harken.lab.report.Html;
import org.harken.lab.report.Plot;

/**
 * The paper's bar chart: a group for each masker and a bar for each system, whose front-back errors
 * are white.
 */
final class ErrorBars {
  /** Okabe and Ito's colours, which the colour-blind can tell apart, after a grey. */
  private static final List<String> COLOURS =
      List.of(
          "#8a94a6", "#56b4e9", "#0072b2", "#e69f00", "#d55e00", "#009e73", "#cc79a7", "#000000");

  private static final int WIDTH = 900;
  private static final int HEIGHT = 190;

  /** The share of a group's width that its bars fill. */
  private static final double FILLED = 0.84;

  private final ScoreTable table;
  private final List<String> levels;
  private final List<String> systems;

  ErrorBars(ScoreTable table) {
    this.table = table;
    levels = table.distinct(ScoreTable.Line::level).stream().sorted().toList();
    systems = table.distinct(ScoreTable.Line::system);
  }

  /** Returns the colour of each system, in words and swatches. */
  Html legend() {
    String entry =
        "<span style=\"white-space:nowrap;margin-right:14px\"><span style=\"color:%s\">■</span> %s</span>";
    return Html.of(
        "<p>%s</p>",
        Html.join(systems.stream().map(system -> Html.of(entry, colour(system), system)).toList()));
  }

  /** Draws one row's errors with their intervals, and a diamond at each published figure. */
  Html draw(String row, Measure error, Measure frontBack, List<Published> published) {
    List<Axis.Tick> groups =
        IntStream.range(0, levels.size())
            .mapToObj(i -> new Axis.Tick(i + 0.5, levels.get(i)))
            .toList();
    Axis percent = Axis.linear("error (%)", 0, 100);
    Plot plot =
        new Plot(
            new Axis(table.factor().toString(), 0, levels.size(), groups), percent, WIDTH, HEIGHT);
    percent
        .ticks()
        .forEach(
            tick ->
                plot.add(
                    Html.of(
                        "<path class=\"rule\" d=\"M%s %sh%s\"/>",
                        plot.x(0), plot.y(tick.value()), WIDTH)));
    for (ScoreTable.Line line : table.lines()) {
      Estimate errors = line.estimates().get(error);
      Estimate mirrored = line.estimates().get(frontBack);
      if (line.row().equals(row) && errors != null && mirrored != null) {
        plot.add(bar(plot, line, errors, mirrored.value()));
      }
    }
    levels.stream()
        .filter(
            level -> systems.stream().allMatch(s -> table.estimate(row, level, s, error).isEmpty()))
        .forEach(
            level ->
                plot.add(
                    Html.of(
                        "<text text-anchor=\"middle\" x=\"%s\" y=\"%s\">no scenes</text>",
                        plot.x(levels.indexOf(level) + 0.5), plot.y(5))));
    published.stream()
        .filter(figure -> figure.row().equals(row))
        .forEach(figure -> plot.add(diamond(plot, figure)));
    String caption = row + ": " + error;
    return Html.figure(caption, plot.svg(caption + " by " + table.factor()));
  }

  private Html bar(Plot plot, ScoreTable.Line line, Estimate errors, double frontBack) {
    double centre = plot.x(centre(line.level(), line.system()));
    double half = 0.42 * FILLED * WIDTH / levels.size() / systems.size();
    String block = "<path fill=\"%s\" d=\"M%s %sV%sH%sV%3$sz\"/>";
    return Html.of(
        "<g stroke=\"%s\"><title>%s: %s%%</title>%s%s<path stroke=\"#17233b\" d=\"M%s %sV%s\"/></g>",
        colour(line.system()),
        line.system(),
        Math.round(errors.value()),
        Html.of(
            block,
            colour(line.system()),
            centre - half,
            plot.y(0),
            plot.y(errors.value()),
            centre + half),
        Html.of(block, "#fff", centre - half, plot.y(0), plot.y(frontBack), centre + half),
        centre,
        plot.y(errors.low()),
        plot.y(errors.high()));
  }

  private Html diamond(Plot plot, Published figure) {
    return Html.of(
        "<path fill=\"#17233b\" stroke=\"#fff\" d=\"M%s %sm0 -6l6 6l-6 6l-6 -6z\"><title>published: %s%%</title></path>",
        plot.x(centre(figure.masker(), figure.system())),
        plot.y(figure.percent()),
        figure.percent());
  }

  private double centre(String level, String system) {
    return levels.indexOf(level)
        + (1 - FILLED) / 2
        + FILLED * (systems.indexOf(system) + 0.5) / systems.size();
  }

  private String colour(String system) {
    return COLOURS.get(systems.indexOf(system) % COLOURS.size());
  }
}
