package org.harken.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.harken.api.Blueprint;
import org.harken.api.CueExtractor;
import org.harken.api.CuePlugin;
import org.harken.api.Layout;
import org.harken.api.Stage;

/** The tests of a {@link CuePlugin}. */
public abstract class CueContract extends StreamingContract<CueExtractor> {
  /** Makes the tests. */
  protected CueContract() {
    super(Stage.CUES);
  }

  /** Returns a layout that has cues already, as it does when several plugins are joined. */
  @Override
  protected Layout layout() {
    return Signals.layout().withCues("earlier", 3);
  }

  @Override
  void checkLayout(Layout gives) {
    assertTrue(gives.cueCount() > layout().cueCount(), "declare the cues with Layout.withCues");
    Layout expected = layout();
    for (Layout.CueSet added : gives.cueSets().stream().skip(expected.cueSets().size()).toList()) {
      expected = expected.withCues(added.name(), added.size());
    }
    assertEquals(expected, gives, "a cue plugin only adds its cues to the layout");
  }

  @Override
  List<float[]> process(Blueprint<CueExtractor> blueprint, CueExtractor extractor, Scene piece) {
    int size = blueprint.gives().cueCount() - piece.layout().cueCount();
    return Output.rows(extractor.process(piece.cells()).values(), piece, size);
  }
}
