package org.harken.features.ccf;

import java.util.List;
import org.harken.api.Blueprint;
import org.harken.api.CueExtractor;
import org.harken.api.CuePlugin;
import org.harken.api.Layout;
import org.harken.api.Parameter;
import org.harken.api.PowerFloor;
import org.harken.api.Setup;

/** The paper's cues: the whole cross-correlation function, then the level difference. */
public final class CcfIldPlugin implements CuePlugin {
  private static final Parameter LAG =
      Parameter.number("lag", "ms", 1, 0.1, 4, "the longest delay, either way, that is tried");

  @Override
  public String name() {
    return "ccf-ild";
  }

  @Override
  public String description() {
    return "the normalised cross-correlation at each lag, and the level difference in dB";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(LAG, PowerFloor.DEPTH);
  }

  @Override
  public Blueprint<CueExtractor> prepare(Setup setup) {
    Layout layout = setup.layout();
    int maxLag = (int) Math.round(setup.number(LAG) * layout.sampleRate() / 1000);
    float floor = PowerFloor.of(setup);
    return new Blueprint<>(
        layout.withCues(name(), 2 * maxLag + 2), () -> new Correlator(layout, maxLag, floor));
  }
}
