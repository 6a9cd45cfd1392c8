package org.harken.features.itd;

import java.util.List;
import org.harken.api.Blueprint;
import org.harken.api.CueExtractor;
import org.harken.api.CuePlugin;
import org.harken.api.Layout;
import org.harken.api.Parameter;
import org.harken.api.Setup;

/**
 * Two cues for a bin, after May, van de Par and Kohlrausch (2011). Both are positive to the left.
 */
public final class ItdIldPlugin implements CuePlugin {
  private static final Parameter LAG =
      Parameter.number("lag", "ms", 1, 0.1, 4, "the largest time difference that is looked for");

  @Override
  public String name() {
    return "itd-ild";
  }

  @Override
  public String description() {
    return "the time difference in ms, from the cross-correlation's peak, and the level difference in dB";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(LAG);
  }

  @Override
  public Blueprint<CueExtractor> prepare(Setup setup) {
    Layout layout = setup.layout();
    double longest = setup.number(LAG);
    return new Blueprint<>(layout.withCues(name(), 2), () -> new Differences(layout, longest));
  }
}
