package org.harken.lab.train;

import java.util.function.BiFunction;
import java.util.function.Function;
import org.harken.acoustics.Dice;
import org.harken.api.JointTrainer;
import org.harken.api.Learner;
import org.harken.api.Stage;
import org.harken.api.Trainer;
import org.harken.assembly.Wiring;
import org.harken.lab.simulate.Material;

/**
 * A learner and the way that its lessons are made.
 *
 * @param teacher returns the maker of lessons from some material and the seed of its cast
 */
record Course<L>(Learner<L> learner, BiFunction<Material, Long, Function<Dice, L>> teacher) {
  static Course<?> of(Subject subject, Wiring wiring) {
    return subject == Subject.ALL
        ? joint(wiring.jointTrainer(), wiring)
        : single(wiring.trainer(subject.stage()), subject.stage(), wiring);
  }

  private static <L> Course<L> joint(JointTrainer<L> trainer, Wiring wiring) {
    return new Course<>(
        trainer, (material, seed) -> new Episodes(wiring, material, seed).andThen(trainer::study));
  }

  private static <L> Course<L> single(Trainer<L> trainer, Stage stage, Wiring wiring) {
    return new Course<>(
        trainer,
        (material, seed) -> new Examples(stage, wiring, material, seed).andThen(trainer::study));
  }
}
