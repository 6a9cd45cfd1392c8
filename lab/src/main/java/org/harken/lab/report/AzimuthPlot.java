package org.harken.lab.report;

import java.util.List;
import java.util.Optional;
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

  static Html of(Timeline timeline) {
    Axis time = Axis.time(timeline.seconds());
    Plot plot = new Plot(time, AZIMUTH, HeatMap.WIDE, 216).fill(colours(timeline));
    List<Column> columns = timeline.columns();
    double width = time.to() / columns.size();
    int start = 0;
    for (int end = 1; end <= columns.size(); end++) {
      Optional<Azimuth> answer = columns.get(start).answer();
      if (end == columns.size() || !columns.get(end).answer().equals(answer)) {
        if (answer.isPresent()) {
          plot.add(
              Html.of(
                  "<path class=\"answer\" d=\"M%s %sH%s\"/>",
                  plot.x(start * width), plot.y(answer.get().degrees()), plot.x(end * width)));
        }
        start = end;
      }
    }
    return plot.svg("Azimuth over time");
  }

  private static int[][] colours(Timeline timeline) {
    AzimuthGrid grid = timeline.layout().grid();
    int[][] colours = new int[timeline.columns().size()][2 * grid.size()];
    double top =
        timeline.columns().stream()
            .flatMapToDouble(
                column -> IntStream.range(0, grid.size()).mapToDouble(i -> votes(column, i)))
            .max()
            .orElseThrow();
    for (int x = 0; x < colours.length; x++) {
      Column column = timeline.columns().get(x);
      // With two rows for each direction, the one straight behind is split between the edges.
      for (int row = 0; row < colours[x].length; row++) {
        int i = grid.nearest(new Azimuth((row + 0.5) * grid.step() / 2 - 180));
        double votes = votes(column, i);
        // Flat posteriors, as in silence, stay dark.
        double flat = (double) timeline.layout().bands() / grid.size();
        double strength = Math.sqrt(Math.max(0, votes - flat) / Math.max(top - flat, flat));
        double share = votes == 0 ? 0 : column.targetVotes[i] / column.frames() / votes;
        colours[x][row] =
            Palette.blend(
                Palette.COOL.colour(0.8 * strength), Palette.WARM.colour(0.9 * strength), share);
      }
    }
    return colours;
  }

  private static double votes(Column column, int direction) {
    return (column.targetVotes[direction] + column.otherVotes[direction]) / column.frames();
  }
}
