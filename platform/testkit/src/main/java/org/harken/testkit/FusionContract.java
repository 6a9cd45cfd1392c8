package org.harken.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.harken.api.Azimuth;
import org.harken.api.Belief;
import org.harken.api.Blueprint;
import org.harken.api.CausalFusion;
import org.harken.api.Fusion;
import org.harken.api.FusionPlugin;
import org.harken.api.Peak;
import org.harken.api.Stage;
import org.harken.api.Weights;
import org.junit.jupiter.api.Test;

/** The tests of a {@link FusionPlugin}. */
public abstract class FusionContract extends StageContract<Fusion> {
  /** Makes the tests. */
  protected FusionContract() {
    super(Stage.FUSION);
  }

  /** A window in which no bin is the target's still gives a distribution. */
  @Test
  public void survivesWeightsOfZero() {
    Blueprint<Fusion> blueprint = prepare();
    Weights none = new Weights(new float[Scene.FRAMES][layout().bands()]);
    fuse(blueprint.open(), noise(blueprint, 1), none);
  }

  /**
   * What a causal fusion remembers is relative to the head, so a turn to the left moves it to the
   * right. One that does not recall the direction of the made-up posteriors, such as an untrained
   * network, is not held to that.
   */
  @Test
  public void aCausalOneTurnsItsMemoryWithTheHead() {
    Blueprint<Fusion> blueprint = prepare();
    // Several scenes, lest it seem to recall one by chance.
    List<Scene> scenes = Stream.of(1, 2, 3).map(seed -> noise(blueprint, seed)).toList();
    if (blueprint.open() instanceof CausalFusion
        && scenes.stream().allMatch(heard -> recalls(blueprint, heard, 0))) {
      assertTrue(
          scenes.stream().allMatch(heard -> recalls(blueprint, heard, 90)),
          "after turn(90) what it remembers must lie 90 degrees further to the right");
    }
  }

  /** Tells whether it points to a scene's source after a turn and frames that point nowhere. */
  private boolean recalls(Blueprint<Fusion> blueprint, Scene heard, double turn) {
    Azimuth where = heard.direction().plus(-turn);
    CausalFusion fusion = (CausalFusion) blueprint.open();
    Scene pause = heard.slice(0, Scene.endOfFrames(layout(), 2)).withAudibleBands(0);
    fuse(fusion, heard, heard.ones());
    fusion.turn(turn);
    announce(fusion, pause);
    return fusion.fuse(pause.window(), pause.ones()).peaks().stream()
        .limit(1)
        .anyMatch(peak -> peak.azimuth().isWithin(2 * layout().grid().step(), where));
  }

  @Override
  List<float[]> process(Blueprint<Fusion> blueprint, Fusion fusion, Scene piece) {
    return fuse(fusion, piece, piece.ones());
  }

  private static List<float[]> fuse(Fusion fusion, Scene piece, Weights weights) {
    announce(fusion, piece);
    Belief belief = fusion.fuse(piece.window(), weights);
    double[] chances = belief.probabilities();
    assertEquals(piece.layout().grid().size(), chances.length, "the number of directions");
    assertEquals(1, Arrays.stream(chances).sum(), Output.TOLERANCE, "the sum of the chances");
    List<float[]> rows = new ArrayList<>();
    Arrays.stream(chances).forEach(chance -> rows.add(new float[] {(float) chance}));
    rows.add(new float[] {(float) belief.presence()});
    Output.requireBetween(0, 1 + Output.TOLERANCE, rows);
    if (fusion instanceof CausalFusion causal) {
      assertTrue(causal.holdSeconds() >= 0, "a source is held for 0 seconds or more");
      for (double[] occupancy : causal.occupancy().stream().toList()) {
        assertEquals(chances.length, occupancy.length, "the number of directions in the occupancy");
        Arrays.stream(occupancy).forEach(chance -> rows.add(new float[] {(float) chance}));
      }
      Output.requireBetween(0, 1 + Output.TOLERANCE, rows);
    }
    for (Peak peak : fusion.rank(belief)) {
      Output.requireBetween(
          0, 1 + Output.TOLERANCE, List.of(new float[] {(float) peak.probability()}));
    }
    return rows;
  }
}
