package org.harken.lab.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.harken.Localisation;
import org.harken.Observation;
import org.harken.api.Azimuth;
import org.harken.api.AzimuthGrid;
import org.harken.api.Belief;
import org.harken.api.Cues;
import org.harken.api.Layout;
import org.harken.api.Posteriors;
import org.harken.api.Ratemap;
import org.harken.api.SourceModel;
import org.harken.api.Weights;
import org.harken.api.Window;
import org.junit.jupiter.api.Test;

class TimelineTest {
  private static final Layout LAYOUT =
      Layout.of(16_000, List.of(500.0, 2000.0), 320, 160).withGrid(new AzimuthGrid(4));
  private static final SourceModel SOURCE =
      SourceModel.of("<b>", SourceModel.Kind.OTHER, LAYOUT, Map.of());

  /** Returns a window in which all sound is the target's, from straight ahead. */
  private static Observation ahead(long firstFrame, int frames, double yaw) {
    float[][][] posteriors = new float[frames][][];
    Arrays.fill(posteriors, new float[][] {{0, -30, -30, -30}, {0, -30, -30, -30}});
    Window window =
        new Window(
            new Cues(new float[frames][2][0]),
            new Ratemap(new float[frames][2]),
            new Posteriors(posteriors),
            2,
            0,
            SOURCE,
            SOURCE);
    Belief belief = new Belief(new double[] {1, 0, 0, 0}, 1);
    return new Observation(
        firstFrame,
        window,
        Weights.ones(frames, 2),
        new Localisation(
            SOURCE.name(), 0, Optional.of(new Azimuth(0)), yaw, 1, belief.peaks(), belief));
  }

  @Test
  void overlappingWindowsCountEachFrameOnce() {
    Timeline timeline = new Timeline(LAYOUT, time -> 0);
    timeline.add(ahead(0, 20, 0));
    timeline.add(ahead(10, 20, 0));
    assertThat(timeline.columns()).hasSize(30);
    assertThat(timeline.seconds()).isEqualTo(0.3);
  }

  @Test
  void anHourFitsTheSameColumnsAndASmallPage() {
    Timeline timeline = new Timeline(LAYOUT, time -> 0);
    for (long frame = 0; frame < 360_000; frame += 200) {
      timeline.add(ahead(frame, 200, 0));
    }
    assertThat(timeline.columns()).hasSizeBetween(Timeline.MOST_COLUMNS / 2, Timeline.MOST_COLUMNS);
    assertThat(timeline.columns().stream().mapToLong(Column::frames).sum()).isEqualTo(360_000);
    assertThat(Portrait.tracked(timeline, SOURCE.name()).toString())
        .hasSizeLessThan(100_000)
        .contains("time (min)", "&lt;b&gt; was most often at");
  }

  @Test
  void aTurnedHeadIsDrawnInTheRoomsFrame() {
    Timeline timeline = new Timeline(LAYOUT, time -> 90);
    timeline.add(ahead(0, 1, 90));
    assertThat(timeline.columns().get(0).targetVotes)
        .containsExactly(new double[] {0, 2, 0, 0}, within(1e-6));
    assertThat(timeline.whereabouts().peaks().get(0).azimuth()).isEqualTo(new Azimuth(90));
  }
}
