package org.harken.features.ratemap;

import java.util.List;
import org.harken.api.Blueprint;
import org.harken.api.Layout;
import org.harken.api.Parameter;
import org.harken.api.PowerFloor;
import org.harken.api.Setup;
import org.harken.api.Spectrum;
import org.harken.api.SpectrumPlugin;

/** The paper's spectrum: a map of the auditory nerve's firing rate. */
public final class RatemapPlugin implements SpectrumPlugin {
  private static final Parameter DECAY =
      Parameter.number("decay", "ms", 8, 0.1, 100, "the time constant of the leaky integrator");

  @Override
  public String name() {
    return "ratemap";
  }

  @Override
  public String description() {
    return "the log power of the smoothed hair-cell output, averaged over the ears";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(DECAY, PowerFloor.DEPTH);
  }

  @Override
  public Blueprint<Spectrum> prepare(Setup setup) {
    Layout layout = setup.layout();
    float decay = (float) Math.exp(-1000 / (layout.sampleRate() * setup.number(DECAY)));
    float floor = PowerFloor.of(setup);
    return new Blueprint<>(layout, () -> new FiringRates(layout, decay, floor));
  }
}
