package org.harken.recurrent;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.harken.api.Blueprint;
import org.harken.api.Enrolment;
import org.harken.api.Expectation;
import org.harken.api.Layout;
import org.harken.api.Parameter;
import org.harken.api.SettingException;
import org.harken.api.Setup;
import org.harken.api.SourceModel;
import org.harken.api.Tensor;
import org.harken.api.Weighting;
import org.harken.api.WeightingPlugin;
import org.harken.api.Weights;

/** Offers the weighting that is trained with the recurrent localiser and fusion. */
public final class RecurrentWeightingPlugin implements WeightingPlugin {
  private static final Parameter EARLIER =
      Parameter.choice(
          "earlier",
          List.of("factor", "evidence"),
          "whether an earlier weighting multiplies its weights, or is evidence that it weighs as it does that of gmm-relative");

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
    return List.of(RecurrentModel.PARAMETER, EARLIER);
  }

  @Override
  public Blueprint<Weighting> prepare(Setup setup) {
    Layout layout = setup.layout();
    RecurrentModel model = RecurrentModel.load(setup);
    boolean takesEvidence = setup.choice(EARLIER).equals("evidence");
    if (takesEvidence && model.isFirstVersion()) {
      throw new SettingException(
          model.stored().origin()
              + " has not learned to take evidence from an earlier weighting; `harken train --from` teaches it");
    }
    EmbeddingCache embeddings = new EmbeddingCache(model);
    Supplier<Weighting> weightings = () -> new RecurrentWeighting(model, embeddings, takesEvidence);
    weightings
        .get()
        .weigh(RecurrentModel.probe(layout), Weights.ones(1, layout.bands()), Expectation::start);
    return new Blueprint<>(layout, weightings);
  }

  @Override
  public void check(Setup setup, SourceModel source) {
    if (EnrolmentClips.isNeeded(source.kind())) {
      source.model().requireFrontend(setup.layout());
    }
    EnrolmentClips.clips(source, setup.layout().bands());
  }

  @Override
  public Map<String, Tensor> enrol(Setup setup, Enrolment enrolment) {
    return EnrolmentClips.isNeeded(enrolment.kind())
        ? EnrolmentClips.tensors(enrolment.inManyRooms(), setup.layout().bands())
        : Map.of();
  }
}
