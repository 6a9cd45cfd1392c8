package org.harken.weighting.dnn;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.harken.api.Blueprint;
import org.harken.api.Enrolment;
import org.harken.api.Parameter;
import org.harken.api.Setup;
import org.harken.api.SourceModel;
import org.harken.api.Tensor;
import org.harken.api.Trainer;
import org.harken.api.Weighting;
import org.harken.api.WeightingPlugin;
import org.harken.numerics.Scratch;

/** Refines the weighting before it with a network that has heard many mixtures. */
public final class DnnWeightingPlugin implements WeightingPlugin {
  private static final Parameter MODEL = Parameter.model("weighting");

  @Override
  public String name() {
    return "dnn";
  }

  @Override
  public String description() {
    return "a network that refines the weights of gmm-relative from the ratemap's context";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(MODEL);
  }

  @Override
  public Blueprint<Weighting> prepare(Setup setup) {
    MaskNetwork network = MaskNetwork.from(setup.model(MODEL), setup.layout());
    return new Blueprint<>(
        setup.layout(),
        () -> {
          Scratch inputs = new Scratch();
          Scratch layers = new Scratch();
          return (window, earlier, adaptation) ->
              network.weigh(new Context(window, earlier), inputs, layers);
        });
  }

  @Override
  public void check(Setup setup, SourceModel source) {
    source.model().requireFrontend(setup.layout());
    Profile.from(source, setup.layout().bands());
  }

  @Override
  public Map<String, Tensor> enrol(Setup setup, Enrolment enrolment) {
    return Profile.measure(enrolment.inManyRooms(), setup.layout().bands());
  }

  @Override
  public Optional<Trainer<?>> trainer(Setup setup) {
    return Optional.of(new MaskTrainer(setup.layout()));
  }
}
