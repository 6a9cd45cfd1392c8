package org.harken.api;

import java.util.Optional;

/** Offers a {@link Localiser}. Its blueprint declares the grid with {@link Layout#withGrid}. */
public interface LocaliserPlugin extends StagePlugin<Localiser> {
  /**
   * Returns the way to fit it to one rig, for {@code harken calibrate}: a trainer that starts from
   * the model in use. Any plugin that has a trainer and a parameter {@code model} has one. Its last
   * round's model is stored as it is, without {@link Learner#finish}.
   */
  default Optional<Trainer<?>> tuner(Setup setup) {
    return parameters().stream()
        .filter(parameter -> parameter.name().equals(Parameter.MODEL))
        .findFirst()
        .flatMap(
            parameter ->
                trainer(setup).map(trainer -> Resumed.from(setup.model(parameter), trainer)));
  }
}
