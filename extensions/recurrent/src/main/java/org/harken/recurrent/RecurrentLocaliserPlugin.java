package org.harken.recurrent;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.harken.api.Blueprint;
import org.harken.api.Layout;
import org.harken.api.Localiser;
import org.harken.api.LocaliserPlugin;
import org.harken.api.Parameter;
import org.harken.api.Setup;
import org.harken.api.Trainer;
import org.harken.api.Window;

/** Offers the localiser that is trained with the recurrent weighting and fusion. */
public final class RecurrentLocaliserPlugin implements LocaliserPlugin {
  @Override
  public String name() {
    return "recurrent";
  }

  @Override
  public String description() {
    return "a network for each band, with a shared memory of the other bands and of the head";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(RecurrentModel.PARAMETER);
  }

  @Override
  public Blueprint<Localiser> prepare(Setup setup) {
    Layout layout = setup.layout();
    RecurrentModel model = RecurrentModel.load(setup);
    model.requireCues();
    CueScale scale = new CueScale(model);
    Expert expert = Expert.in(model);
    Supplier<Localiser> localisers = () -> new RecurrentLocaliser(model, scale, expert);
    Window probe = RecurrentModel.probe(layout);
    localisers.get().process(probe.cues(), probe.ratemap());
    return new Blueprint<>(layout.withGrid(DirectionNet.GRID), localisers);
  }

  @Override
  public Optional<Trainer<?>> tuner(Setup setup) {
    return Optional.of(new DirectionTuner(RecurrentModel.load(setup)));
  }
}
