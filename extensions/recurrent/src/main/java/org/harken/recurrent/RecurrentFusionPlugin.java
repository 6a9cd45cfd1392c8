package org.harken.recurrent;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.harken.api.Blueprint;
import org.harken.api.Fusion;
import org.harken.api.FusionPlugin;
import org.harken.api.JointTrainer;
import org.harken.api.Layout;
import org.harken.api.MismatchException;
import org.harken.api.Parameter;
import org.harken.api.Setup;
import org.harken.api.Stage;
import org.harken.api.Weights;

/** Offers the fusion that is trained with the recurrent localiser and weighting. */
public final class RecurrentFusionPlugin implements FusionPlugin {
  private static final Parameter BIAS =
      Parameter.number(
          "bias", "log odds", 0, -20, 20, "raise it to call the target present sooner");

  @Override
  public String name() {
    return "recurrent";
  }

  @Override
  public String description() {
    return "a ring of cells, one for each azimuth, that carries its belief from step to step";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(RecurrentModel.PARAMETER, BIAS, Expert.PARAMETER, RecurrentTrainer.RATE);
  }

  @Override
  public Blueprint<Fusion> prepare(Setup setup) {
    Layout layout = setup.layout();
    if (!layout.grid().equals(DirectionNet.GRID)) {
      throw new MismatchException(
          Stage.LOCALISER,
          DirectionNet.GRID.size() + " azimuths are needed, not " + layout.grid().size());
    }
    RecurrentModel model = RecurrentModel.load(setup);
    Calibration calibration = Calibration.of(model);
    double bias = setup.number(BIAS);
    Supplier<Fusion> fusions = () -> new RecurrentFusion(model, calibration, bias);
    fusions.get().fuse(RecurrentModel.probe(layout), Weights.ones(1, layout.bands()));
    return new Blueprint<>(layout, fusions);
  }

  @Override
  public Optional<JointTrainer<?>> jointTrainer(Setup setup) {
    Optional<RecurrentModel> trained =
        setup.start().map(model -> new RecurrentModel(model, setup.layout()));
    return Optional.of(
        new RecurrentTrainer(
            setup.layout(),
            setup.number(RecurrentTrainer.RATE),
            Expert.tensors(setup, trained),
            trained));
  }
}
