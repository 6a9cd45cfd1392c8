package org.harken.localiser.dnn;

import java.util.List;
import java.util.Optional;
import org.harken.api.AzimuthGrid;
import org.harken.api.Blueprint;
import org.harken.api.Localiser;
import org.harken.api.LocaliserPlugin;
import org.harken.api.Parameter;
import org.harken.api.Setup;
import org.harken.api.Trainer;
import org.harken.numerics.Activation;
import org.harken.numerics.Scratch;

/** The paper's localiser: for each band, a network from the cues of a bin to its azimuth. */
public final class DnnLocaliserPlugin implements LocaliserPlugin {
  /** The paper's steps of 5°. A model made elsewhere may have any number of outputs. */
  private static final AzimuthGrid TRAINED_GRID = new AzimuthGrid(72);

  private static final Parameter MODEL = Parameter.model("localiser");
  private static final Parameter ACTIVATION =
      Parameter.choice("activation", List.of("relu", "sigmoid"), "in training: the hidden units");
  private static final Parameter HIDDEN =
      Parameter.integer("hidden", "", 128, 8, 1024, "in training: the units in each of two layers");
  private static final Parameter NOISE =
      Parameter.number("noise", "deviations", 0.1, 0, 2, "in training: noise added to each cue");
  private static final Parameter DECAY =
      Parameter.number(
          "decay", "", 0.01, 0, 1, "in training: the weights' decay, which smooths a network");
  private static final Parameter THRESHOLD =
      Parameter.number(
          "threshold",
          "dB",
          -5,
          -100,
          20,
          "in training: the least ratio of the target to all else in a bin");
  private static final Parameter PRIOR =
      Parameter.choice(
          "prior",
          List.of("even", "heard"),
          "in training: azimuths count evenly, or by how many of their bins are heard");

  @Override
  public String name() {
    return "dnn";
  }

  @Override
  public String description() {
    return "a network for each band, from cues to azimuth posteriors";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(MODEL, ACTIVATION, HIDDEN, NOISE, DECAY, THRESHOLD, PRIOR);
  }

  @Override
  public Blueprint<Localiser> prepare(Setup setup) {
    BandNetworks networks = BandNetworks.from(setup.model(MODEL), setup.layout());
    return new Blueprint<>(
        setup.layout().withGrid(networks.grid()),
        () -> {
          Scratch scratch = new Scratch();
          return (cues, ratemap) -> networks.localise(cues, scratch);
        });
  }

  @Override
  public Optional<Trainer<?>> trainer(Setup setup) {
    return Optional.of(
        new LocaliserTrainer(
            setup.layout().withGrid(TRAINED_GRID),
            new LocaliserTrainer.Recipe(
                Activation.named(setup.choice(ACTIVATION)).orElseThrow(),
                setup.integer(HIDDEN),
                (float) setup.number(NOISE),
                setup.number(DECAY),
                setup.number(THRESHOLD),
                setup.choice(PRIOR).equals("even"))));
  }
}
