package org.harken.fusion;

import java.util.List;
import java.util.Optional;
import org.harken.api.Blueprint;
import org.harken.api.Fusion;
import org.harken.api.FusionPlugin;
import org.harken.api.Parameter;
import org.harken.api.Setup;
import org.harken.api.Trainer;

/** Scores each azimuth, and the target's absence, with a network. */
public final class LearnedFusionPlugin implements FusionPlugin {
  private static final Parameter MODEL = Parameter.model("fusion");
  private static final Parameter BIAS =
      Parameter.number(
          "bias", "log odds", 0, -20, 20, "raise it to call the target present sooner");

  @Override
  public String name() {
    return "learned";
  }

  @Override
  public String description() {
    return "a network that gives one answer, its confidence and the target's presence";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(MODEL, BIAS);
  }

  @Override
  public Blueprint<Fusion> prepare(Setup setup) {
    Judge judge = Judge.from(setup.model(MODEL), setup.layout());
    double bias = setup.number(BIAS);
    return new Blueprint<>(
        setup.layout(), () -> new LearnedFusion(judge, setup.layout().grid(), bias));
  }

  @Override
  public Optional<Trainer<?>> trainer(Setup setup) {
    return Optional.of(new FusionTrainer(setup.layout()));
  }
}
