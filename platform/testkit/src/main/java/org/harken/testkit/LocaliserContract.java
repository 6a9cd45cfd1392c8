package org.harken.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.harken.api.Blueprint;
import org.harken.api.Layout;
import org.harken.api.Localiser;
import org.harken.api.LocaliserPlugin;
import org.harken.api.Posteriors;
import org.harken.api.Stage;

/** The tests of a {@link LocaliserPlugin}. */
public abstract class LocaliserContract extends StreamingContract<Localiser> {
  /** Makes the tests. */
  protected LocaliserContract() {
    super(Stage.LOCALISER);
  }

  @Override
  protected Layout layout() {
    return super.layout().withGrid(Layout.NONE.grid());
  }

  @Override
  void checkLayout(Layout gives) {
    assertTrue(gives.grid().size() > 1, "declare the directions with Layout.withGrid");
    assertEquals(layout().withGrid(gives.grid()), gives, "a localiser only adds its grid");
  }

  @Override
  List<float[]> process(Blueprint<Localiser> blueprint, Localiser localiser, Scene piece) {
    Posteriors posteriors = localiser.process(piece.window().cues(), piece.window().ratemap());
    List<float[]> bins = Output.rows(posteriors.values(), piece, blueprint.gives().grid().size());
    for (float[] logs : bins) {
      double total = IntStream.range(0, logs.length).mapToDouble(i -> Math.exp(logs[i])).sum();
      assertEquals(1, total, Output.TOLERANCE, "posteriors are logs of chances that sum to 1");
    }
    return bins;
  }
}
