package org.harken.lab.train;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.harken.acoustics.Dice;
import org.harken.api.JointTrainer;
import org.harken.api.Learner;
import org.harken.api.Model;
import org.harken.api.Stage;
import org.harken.api.Trainer;
import org.harken.lab.simulate.Material;
import org.harken.spi.Configuration;

/**
 * A learner and the way that its lessons are made.
 *
 * @param start the model to go on from, in place of the learner's own start
 * @param sampler returns the maker of lessons from some material and the seed of its cast
 * @param record notes in a model the stages that it was trained after
 */
record TrainingTask<L>(
    Learner<L> learner,
    Optional<Model> start,
    BiFunction<Material, Long, Function<Dice, L>> sampler,
    UnaryOperator<Model> record) {
  static TrainingTask<?> of(Subject subject, Configuration configuration, Optional<Model> from) {
    return subject == Subject.ALL
        ? joint(configuration.jointTrainer(from), configuration)
        : single(configuration.trainer(subject.stage()), subject.stage(), configuration, from);
  }

  private static <L> TrainingTask<L> joint(JointTrainer<L> trainer, Configuration configuration) {
    return new TrainingTask<>(
        trainer,
        Optional.empty(),
        (material, seed) -> new Episodes(configuration, material, seed).andThen(trainer::study),
        model ->
            configuration.recorded(model, Stage.FUSION, OtherStages.configurations(configuration)));
  }

  private static <L> TrainingTask<L> single(
      Trainer<L> trainer, Stage stage, Configuration configuration, Optional<Model> from) {
    return new TrainingTask<>(
        trainer,
        from,
        (material, seed) ->
            new Examples(stage, configuration, material, seed).andThen(trainer::study),
        model -> configuration.recorded(model, stage, List.of()));
  }
}
