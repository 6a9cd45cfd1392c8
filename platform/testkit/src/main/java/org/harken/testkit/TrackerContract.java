package org.harken.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harken.api.Azimuth;
import org.harken.api.AzimuthGrid;
import org.harken.api.Belief;
import org.harken.api.Blueprint;
import org.harken.api.FusedStep;
import org.harken.api.Layout;
import org.harken.api.Setup;
import org.harken.api.SourceModel;
import org.harken.api.SourceTracker;
import org.harken.api.Stage;
import org.harken.api.TrackerPlugin;
import org.harken.api.Tracks;
import org.junit.jupiter.api.Test;

/** The tests of a {@link TrackerPlugin}, on made-up steps. They use its parameters' defaults. */
public abstract class TrackerContract extends PluginContract {
  private static final AzimuthGrid GRID = new AzimuthGrid(72);
  private static final int STEPS = 30;

  /** Makes the tests. */
  protected TrackerContract() {
    super(Stage.TRACKER);
  }

  @Override
  protected abstract TrackerPlugin plugin();

  /** Prepares the plugin, for tests of its own too. Override it to set parameters or models. */
  protected Blueprint<SourceTracker> prepare() {
    return plugin()
        .prepare(
            new Setup(Layout.NONE, Map.of(), name -> fail("override prepare() to give " + name)));
  }

  /** The blueprint hands on the layout that it is given. */
  @Test
  public void declaresWhatItGives() {
    assertEquals(Layout.NONE, prepare().gives());
  }

  /** Silence has no target, in a stream or in its summary. */
  @Test
  public void findsNothingInSilence() {
    List<FusedStep> steps = steps(step -> Belief.absent(GRID), step -> 0);
    SourceTracker tracker = prepare().open();
    List<Tracks> tracks = run(tracker, steps);
    assertTrue(tracks.stream().noneMatch(Tracks::isPresent), "a step of silence is present");
    assertFalse(
        checked(tracker.summary().add(steps, tracks, true)).isPresent(), "its summary is present");
  }

  /**
   * A sure source is present within some seconds, where the beliefs have it, and so is its summary.
   */
  @Test
  public void findsASureSource() {
    List<FusedStep> steps = steps(step -> sure(GRID, 40), step -> 0);
    SourceTracker tracker = prepare().open();
    List<Tracks> tracks = run(tracker, steps);
    requireAt(40, tracks.get(STEPS - 1));
    requireAt(40, checked(tracker.summary().add(steps, tracks, true)));
  }

  /** A source that stands in the room keeps its id when the head turns. */
  @Test
  public void keepsAnIdThroughATurnOfTheHead() {
    IntToDoubleFunction yaw = step -> step < STEPS / 2 ? 0 : 70;
    List<Tracks> tracks =
        run(prepare().open(), steps(step -> sure(GRID, 40 - yaw.applyAsDouble(step)), yaw));
    requireAt(-30, tracks.get(STEPS - 1));
    assertEquals(
        tracks.get(STEPS / 2 - 1).sources().keySet(),
        tracks.get(STEPS - 1).sources().keySet(),
        "the ids");
  }

  /** A swap of the localiser may bring other directions in mid-stream. */
  @Test
  public void survivesAChangeOfGrid() {
    List<FusedStep> steps =
        steps(step -> sure(step < STEPS / 2 ? GRID : new AzimuthGrid(36), 40), step -> 0);
    SourceTracker tracker = prepare().open();
    List<Tracks> tracks = run(tracker, steps);
    SourceTracker.Summary summary = tracker.summary();
    summary.add(steps.subList(0, STEPS / 2), tracks.subList(0, STEPS / 2), false);
    requireAt(
        40,
        checked(
            summary.add(steps.subList(STEPS / 2, STEPS), tracks.subList(STEPS / 2, STEPS), true)));
  }

  /**
   * A stream gives the same whether it runs alone or in turn with another, and writes to no belief.
   */
  @Test
  public void keepsStreamsApart() {
    Blueprint<SourceTracker> blueprint = prepare();
    List<FusedStep> own = steps(step -> sure(GRID, 40), step -> 0);
    List<FusedStep> others =
        steps(step -> step % 9 < 5 ? sure(GRID, -20.0 * step) : Belief.absent(GRID), step -> 0);
    List<Tracks> alone = run(blueprint.open(), own);
    SourceTracker first = blueprint.open();
    SourceTracker second = blueprint.open();
    for (int i = 0; i < STEPS; i++) {
      second.next(others.get(i));
      Tracks inTurn = first.next(own.get(i));
      assertEquals(
          alone.get(i).isPresent(), inTurn.isPresent(), "the presence in turn with another stream");
      assertEquals(
          alone.get(i).sources(), inTurn.sources(), "the sources in turn with another stream");
      assertEquals(sure(GRID, 40), own.get(i).belief(), "the plugin wrote to its input");
    }
  }

  private static List<FusedStep> steps(IntFunction<Belief> beliefs, IntToDoubleFunction yaws) {
    return IntStream.range(0, STEPS)
        .mapToObj(
            i ->
                new FusedStep(
                    i / 10.0,
                    (i + 1) / 10.0,
                    yaws.applyAsDouble(i),
                    SourceModel.Kind.ANY_SPEECH,
                    1,
                    beliefs.apply(i),
                    Optional.empty()))
        .toList();
  }

  private static Belief sure(AzimuthGrid grid, double degrees) {
    double[] chances = new double[grid.size()];
    Arrays.fill(chances, 0.01 / grid.size());
    chances[grid.nearest(new Azimuth(degrees))] += 0.99;
    return new Belief(chances, 0.999);
  }

  private static List<Tracks> run(SourceTracker tracker, List<FusedStep> steps) {
    return steps.stream().map(step -> checked(tracker.next(step))).toList();
  }

  private static Tracks checked(Tracks tracks) {
    Stream.concat(Stream.of(tracks.belief()), tracks.sources().values().stream())
        .forEach(
            belief -> {
              assertEquals(
                  1,
                  Arrays.stream(belief.probabilities()).sum(),
                  Output.TOLERANCE,
                  "the sum of the chances");
              Output.requireBetween(0, 1, List.of(new float[] {(float) belief.presence()}));
            });
    return tracks;
  }

  private static void requireAt(double degrees, Tracks tracks) {
    assertTrue(tracks.isPresent(), "a sure source is not present");
    assertEquals(1, tracks.sources().size(), "the number of sources");
    Stream.concat(Stream.of(tracks.belief()), tracks.sources().values().stream())
        .forEach(
            belief ->
                assertTrue(
                    belief.shareNear(new Azimuth(degrees)) > 0.5,
                    "the source is not at " + degrees + " degrees"));
  }
}
