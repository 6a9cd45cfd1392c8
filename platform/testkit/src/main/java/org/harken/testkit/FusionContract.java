package org.harken.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.harken.api.Belief;
import org.harken.api.Blueprint;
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
    for (Peak peak : fusion.rank(belief)) {
      Output.requireBetween(
          0, 1 + Output.TOLERANCE, List.of(new float[] {(float) peak.probability()}));
    }
    return rows;
  }
}
