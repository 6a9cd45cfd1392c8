package org.harken.frontend.gammatone;

import java.util.List;
import org.harken.api.Blueprint;
import org.harken.api.Frontend;
import org.harken.api.FrontendPlugin;
import org.harken.api.Layout;
import org.harken.api.Parameter;
import org.harken.api.SettingException;
import org.harken.api.Setup;
import org.harken.numerics.Resonators;

/** The paper's front end: fourth-order gammatone filters, then half-wave rectification. */
public final class GammatonePlugin implements FrontendPlugin {
  private static final Parameter RATE =
      Parameter.integer("rate", "Hz", 16000, 8000, 96000, "the rate that audio is resampled to");
  private static final Parameter BANDS =
      Parameter.integer("bands", "", 32, 2, 256, "the number of filters");
  private static final Parameter LOWEST =
      Parameter.number("lowest", "Hz", 80, 20, 4000, "the centre of the first band");
  private static final Parameter HIGHEST =
      Parameter.number("highest", "Hz", 8000, 200, 48000, "the centre of the last band");
  private static final Parameter BANDWIDTH =
      Parameter.number(
          "bandwidth",
          "ERB",
          1,
          0.25,
          8,
          "of each filter; 2 to 3 models a loss of outer hair cells");
  private static final Parameter FRAME =
      Parameter.number("frame", "ms", 20, 4, 100, "the length of a frame");
  private static final Parameter HOP =
      Parameter.number("hop", "ms", 10, 2, 100, "the time from one frame to the next");

  @Override
  public String name() {
    return "gammatone";
  }

  @Override
  public String description() {
    return "gammatone filters, evenly spaced in ERB rate, and half-wave rectification";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(RATE, BANDS, LOWEST, HIGHEST, BANDWIDTH, FRAME, HOP);
  }

  @Override
  public Blueprint<Frontend> prepare(Setup setup) {
    int rate = setup.integer(RATE);
    double lowest = setup.number(LOWEST);
    double highest = setup.number(HIGHEST);
    if (highest <= lowest || highest > rate / 2.0) {
      throw new SettingException(
          "frontend.highest must be above frontend.lowest and at most half of frontend.rate");
    }
    if (setup.number(HOP) > setup.number(FRAME)) {
      throw new SettingException("frontend.hop can't be longer than frontend.frame");
    }
    List<Double> centres = Filterbank.centres(lowest, highest, setup.integer(BANDS));
    Layout layout =
        Layout.of(
            rate,
            centres,
            (int) Math.round(setup.number(FRAME) * rate / 1000),
            (int) Math.round(setup.number(HOP) * rate / 1000));
    Resonators filters = Filterbank.design(centres, setup.number(BANDWIDTH), rate);
    return new Blueprint<>(layout, () -> new Cochleas(filters));
  }
}
