package org.harken.adaptation.em;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.harken.api.Adaptation;
import org.harken.api.AdaptationPlugin;
import org.harken.api.Blueprint;
import org.harken.api.Parameter;
import org.harken.api.Setup;

/** What the EM adaptations share: they differ only in the freedom of the background. */
abstract class EmPlugin implements AdaptationPlugin {
  private static final Parameter ROUNDS =
      Parameter.integer("rounds", "", 10, 0, 1000, "the most rounds of EM on a window");
  private static final Parameter TOLERANCE =
      Parameter.number(
          "tolerance", "dB", 0, 0, 10, "stop once no shift moves this much in a round");
  private static final Parameter TARGET =
      Parameter.choice(
          "target",
          Arrays.stream(Freedom.values()).map(Freedom::toString).toList(),
          "how the target's level is adapted");

  private final Freedom background;

  EmPlugin(Freedom background) {
    this.background = background;
  }

  @Override
  public String name() {
    return background.toString();
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(ROUNDS, TOLERANCE, TARGET);
  }

  @Override
  public Blueprint<Adaptation> prepare(Setup setup) {
    Freedom target =
        Freedom.valueOf(setup.choice(TARGET).toUpperCase(Locale.ROOT).replace('-', '_'));
    int rounds = setup.integer(ROUNDS);
    double tolerance = setup.number(TOLERANCE) * Math.log(10) / 10;
    return new Blueprint<>(
        setup.layout(), () -> new EmAdaptation(target, background, rounds, tolerance));
  }
}
