package org.harken.lab.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.harken.api.Azimuth;
import org.harken.api.AzimuthGrid;

/** Draws where sound came from over time, and the answers as a line on top. */
final class AzimuthPlot {
  private static final Axis AZIMUTH =
      new Axis(
          "azimuth",
          -180,
          180,
          List.of(
              new Axis.Tick(180, "180°"),
              new Axis.Tick(90, "+90°"),
              new Axis.Tick(0, "0°"),
              new Axis.Tick(-90, "−90°"),
              new Axis.Tick(-180, "−180°")));

  private AzimuthPlot() {}

  static Html of(Timeline timeline, List<Portrait.Member> labelled) {
    Axis time = Axis.time(timeline.seconds());
    Plot plot = new Plot(time, AZIMUTH, HeatMap.WIDE, 216).fill(colours(timeline));
    List<Column> columns = timeline.columns();
    double width = time.to() / columns.size();
    int start = 0;
    for (int end = 1; end <= columns.size(); end++) {
      List<Azimuth> answers = columns.get(start).answers();
      if (end == columns.size() || !columns.get(end).answers().equals(answers)) {
        for (Azimuth answer : answers) {
          plot.add(
              Html.of(
                  "<path class=\"answer\" d=\"M%s %sH%s\"/>",
                  plot.x(start * width), plot.y(answer.degrees()), plot.x(end * width)));
        }
        start = end;
      }
    }
    for (Portrait.Member member : labelled) {
      int first =
          IntStream.range(0, columns.size())
              .filter(i -> columns.get(i).places.containsKey(member.number()))
              .findFirst()
              .orElse(0);
      Azimuth place = columns.get(first).places.getOrDefault(member.number(), member.place());
      plot.add(
          Html.of(
              "<text class=\"tag\" x=\"%s\" y=\"%s\">%s</text>",
              Math.min(plot.x(first * width) + 4, plot.x(0.92 * time.to())),
              Math.max(plot.y(place.degrees()) - 6, plot.y(160)),
              member.name()));
    }
    return plot.svg("Azimuth over time");
  }

  private static int[][] colours(Timeline timeline) {
    AzimuthGrid grid = timeline.layout().grid();
    double[][] target = strengths(timeline, column -> column.targetVotes);
    double[][] other = strengths(timeline, column -> column.otherVotes);
    int[][] colours = new int[target.length][2 * grid.size()];
    for (int x = 0; x < colours.length; x++) {
      // With two rows for each direction, the one straight behind is split between the edges.
      for (int row = 0; row < colours[x].length; row++) {
        int i = grid.nearest(new Azimuth((row + 0.5) * grid.step() / 2 - 180));
        double both = target[x][i] + other[x][i];
        double brightness = 0.85 * Math.sqrt(Math.max(target[x][i], other[x][i]));
        colours[x][row] =
            Palette.blend(
                Palette.COOL.colour(brightness),
                Palette.WARM.colour(brightness),
                both == 0 ? 0 : target[x][i] / both);
      }
    }
    return colours;
  }

  /** Returns how far each direction stands above its column's mean, from 0 to 1 for the highest. */
  private static double[][] strengths(Timeline timeline, Function<Column, double[]> votes) {
    List<double[]> excess = new ArrayList<>();
    for (Column column : timeline.columns()) {
      double mean = Arrays.stream(votes.apply(column)).average().orElseThrow();
      excess.add(
          Arrays.stream(votes.apply(column))
              .map(sum -> Math.max(0, sum - mean) / column.frames())
              .toArray());
    }
    // Less than one band's whole vote is not blown up to full brightness.
    double top = excess.stream().flatMapToDouble(Arrays::stream).reduce(1, Math::max);
    return excess.stream()
        .map(column -> Arrays.stream(column).map(value -> value / top).toArray())
        .toArray(double[][]::new);
  }
}
