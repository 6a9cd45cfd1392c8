package org.harken.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.harken.api.Blueprint;
import org.harken.api.Cochleagram;
import org.harken.api.Frontend;
import org.harken.api.FrontendPlugin;
import org.harken.api.Layout;
import org.harken.api.Stage;

/** The tests of a {@link FrontendPlugin}. */
public abstract class FrontendContract extends StreamingContract<Frontend> {
  /** Makes the tests. */
  protected FrontendContract() {
    super(Stage.FRONTEND);
  }

  @Override
  protected Layout layout() {
    return Layout.NONE;
  }

  @Override
  Layout heard(Blueprint<Frontend> blueprint) {
    return blueprint.gives();
  }

  @Override
  void checkLayout(Layout gives) {
    assertTrue(gives.sampleRate() > 0 && gives.bands() > 0, "a layout needs a rate and bands");
    assertTrue(gives.hop() > 0 && gives.hop() <= gives.frameLength(), "frames must leave no gaps");
    assertEquals(gives.centres().stream().sorted().toList(), gives.centres(), "lowest band first");
    assertEquals(0, gives.cueCount(), "a front end gives no cues");
  }

  @Override
  List<float[]> process(Blueprint<Frontend> blueprint, Frontend frontend, Scene piece) {
    Cochleagram cells = frontend.process(piece.ears());
    int bands = blueprint.gives().bands();
    assertEquals(bands, cells.bands(), "the number of bands");
    assertEquals(piece.ears().length(), cells.length(), "the number of samples");
    List<float[]> rows = new ArrayList<>();
    for (int at = 0; at < cells.left().length; at += bands) {
      rows.add(Arrays.copyOfRange(cells.left(), at, at + bands));
      rows.add(Arrays.copyOfRange(cells.right(), at, at + bands));
    }
    return rows;
  }
}
