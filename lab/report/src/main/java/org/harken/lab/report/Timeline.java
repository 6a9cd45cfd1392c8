package org.harken.lab.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.harken.Localisation;
import org.harken.Observation;
import org.harken.api.Azimuth;
import org.harken.api.AzimuthGrid;
import org.harken.api.Belief;
import org.harken.api.Layout;

/**
 * What was heard of one target over a recording of any length. When its columns run out, neighbours
 * are merged, so neither memory nor the page grows with the recording.
 */
public final class Timeline {
  static final int MOST_COLUMNS = 900;
  private static final int MOST_SOURCES = 50;

  private final Layout layout;
  private final DoubleUnaryOperator yawAt;
  private final List<Column> columns = new ArrayList<>();
  private final NavigableMap<Integer, Portrait.Member> sources = new TreeMap<>();
  private final double[] dwelling;
  private long framesPerColumn = 1;
  private long lastColumns;
  private long frames;
  private long framesPresent;

  /** Starts a recording in which {@code yawAt} gives the head's yaw at a time in seconds. */
  public Timeline(Layout layout, DoubleUnaryOperator yawAt) {
    this.layout = layout;
    this.yawAt = yawAt;
    dwelling = new double[layout.grid().size()];
  }

  /** Adds the frames that earlier windows did not cover. */
  public void add(Observation seen) {
    skipTo(seen.firstFrame());
    long before = frames;
    for (long frame = Math.max(0, frames - seen.firstFrame());
        frame < seen.window().frames();
        frame++) {
      double yaw =
          yawAt.applyAsDouble(seconds() + layout.frameLength() / 2.0 / layout.sampleRate());
      openColumn().add(seen, (int) frame, layout.grid().nearest(new Azimuth(yaw)));
      frames++;
    }
    lastColumns = Math.max(1, (frames - before) / framesPerColumn);
    if (seen.answer().present()) {
      framesPresent += frames - before;
      double[] belief = inRoom(seen.answer());
      Arrays.setAll(dwelling, i -> dwelling[i] + belief[i] * (double) (frames - before));
    }
  }

  /** Adds where a numbered source is, in the frames that were added last. */
  public void addSource(Portrait.Member source) {
    columns.stream()
        .skip(Math.max(0, columns.size() - lastColumns))
        .forEach(column -> column.places.put(source.number(), source.place()));
    sources.put(source.number(), source);
    if (sources.size() > MOST_SOURCES) {
      sources.pollFirstEntry();
    }
  }

  /** Returns the last answer of each of the latest sources. */
  List<Portrait.Member> sources() {
    return List.copyOf(sources.values());
  }

  /** Returns an answer's distribution in the room's frame. */
  static double[] inRoom(Localisation answer) {
    AzimuthGrid grid = answer.belief().grid();
    int turn = grid.nearest(new Azimuth(answer.yaw()));
    return IntStream.range(0, grid.size())
        .mapToDouble(i -> answer.belief().probabilities()[grid.wrap(i - turn)])
        .toArray();
  }

  /** Leaves the columns of a gap in the recording empty. */
  private void skipTo(long frame) {
    while (frames < frame) {
      Column column = openColumn();
      long count = Math.min(frame - frames, framesPerColumn - frames % framesPerColumn);
      column.addSilence(count);
      frames += count;
    }
  }

  private Column openColumn() {
    if (frames == MOST_COLUMNS * framesPerColumn) {
      for (int i = 0; i < MOST_COLUMNS / 2; i++) {
        columns.get(i).absorb(columns.remove(i + 1));
      }
      framesPerColumn *= 2;
    }
    if (frames % framesPerColumn == 0) {
      columns.add(new Column(layout));
    }
    return columns.get(columns.size() - 1);
  }

  Layout layout() {
    return layout;
  }

  List<Column> columns() {
    return columns;
  }

  double seconds() {
    return (double) frames * layout.hop() / layout.sampleRate();
  }

  /** Returns the share of the time in which the target was present, and where it was then. */
  Belief whereabouts() {
    if (framesPresent == 0) {
      return Belief.absent(layout.grid());
    }
    return new Belief(
        Arrays.stream(dwelling).map(sum -> sum / framesPresent).toArray(),
        (double) framesPresent / frames);
  }

  /** Returns the votes for each direction of all that is not the target. */
  double[] otherVotes() {
    return IntStream.range(0, dwelling.length)
        .mapToDouble(i -> columns.stream().mapToDouble(column -> column.otherVotes[i]).sum())
        .toArray();
  }
}
