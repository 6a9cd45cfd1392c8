package org.harken.recurrent;

import java.util.List;
import java.util.Map;
import org.harken.api.Blueprint;
import org.harken.api.Enrolment;
import org.harken.api.Layout;
import org.harken.api.Parameter;
import org.harken.api.Setup;
import org.harken.api.SourceModel;
import org.harken.api.Tensor;
import org.harken.api.Weighting;
import org.harken.api.WeightingPlugin;
import org.harken.numerics.Network;

/** Offers the weighting that is trained with the recurrent localiser and fusion. */
public final class RecurrentWeightingPlugin implements WeightingPlugin {
  @Override
  public String name() {
    return "recurrent";
  }

  @Override
  public String description() {
    return "a causal network that finds the bins of any talker, or of an enrolled voice or sound";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(RecurrentModel.PARAMETER);
  }

  @Override
  public Blueprint<Weighting> prepare(Setup setup) {
    Layout layout = setup.layout();
    Network network = RecurrentModel.network(RecurrentModel.load(setup));
    Acquaintances known = new Acquaintances(network, layout.bands());
    new RecurrentWeighting(network, layout, known).next(RecurrentModel.probe(layout));
    return new Blueprint<>(layout, () -> new RecurrentWeighting(network, layout, known));
  }

  @Override
  public void check(Setup setup, SourceModel source) {
    if (Rehearsal.isNeeded(source.kind())) {
      source.model().requireFrontend(setup.layout());
    }
    Rehearsal.clips(source, setup.layout().bands());
  }

  @Override
  public Map<String, Tensor> enrol(Setup setup, Enrolment enrolment) {
    return Rehearsal.isNeeded(enrolment.kind())
        ? Rehearsal.tensors(enrolment.inManyRooms(), setup.layout().bands())
        : Map.of();
  }
}
