package org.harken.lab.train;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.harken.acoustics.Dice;
import org.harken.api.ExtractorTrainer;
import org.harken.api.JointTrainer;
import org.harken.api.Learner;
import org.harken.api.Model;
import org.harken.api.SettingException;
import org.harken.api.Stage;
import org.harken.api.Trainer;
import org.harken.api.Voice;
import org.harken.api.VoicePrint;
import org.harken.api.VoiceTrainer;
import org.harken.engine.chain.Link;
import org.harken.lab.simulate.Material;
import org.harken.lab.simulate.VoicePairs;
import org.harken.spi.Configuration;

/**
 * A learner and the way that its lessons are made.
 *
 * @param start the model to go on from, in place of the learner's own start
 * @param sampler returns the maker of lessons from some material and the seed of its cast
 * @param heldOutSampler does the same for the lessons that it is scored on
 * @param record notes in a model the stages that it was trained after
 */
record TrainingTask<L>(
    Learner<L> learner,
    Optional<Model> start,
    BiFunction<Material, Long, Function<Dice, L>> sampler,
    BiFunction<Material, Long, Function<Dice, L>> heldOutSampler,
    UnaryOperator<Model> record) {

  static TrainingTask<?> of(Plan plan, Configuration configuration, Optional<Model> from) {
    Stage stage = plan.subject().stage();
    return switch (plan.subject()) {
      case ALL -> joint(configuration.jointTrainer(from), configuration);
      case VOICE ->
          voice(
              configuration.voiceTrainer(),
              plan.teacher()
                  .map(name -> configuration.with(Map.of(stage.toString(), name)).voice()),
              from);
      case EXTRACTOR -> extractor(configuration.extractorTrainer(), configuration, from);
      default -> single(configuration.trainer(stage), stage, configuration, from);
    };
  }

  private static <L> TrainingTask<L> joint(JointTrainer<L> trainer, Configuration configuration) {
    BiFunction<Material, Long, Function<Dice, L>> sampler =
        (material, seed) -> new Episodes(configuration, material, seed).andThen(trainer::study);
    return new TrainingTask<>(
        trainer,
        Optional.empty(),
        sampler,
        sampler,
        model ->
            configuration.recorded(model, Stage.FUSION, OtherStages.configurations(configuration)));
  }

  private static <L> TrainingTask<L> single(
      Trainer<L> trainer, Stage stage, Configuration configuration, Optional<Model> from) {
    BiFunction<Material, Long, Function<Dice, L>> sampler =
        (material, seed) ->
            new Examples(stage, configuration, material, seed).andThen(trainer::study);
    return new TrainingTask<>(
        trainer, from, sampler, sampler, model -> configuration.recorded(model, stage, List.of()));
  }

  private static <L> TrainingTask<L> voice(
      VoiceTrainer<L> trainer, Optional<Link<Voice>> teacher, Optional<Model> from) {
    Optional<Function<float[], VoicePrint>> prints =
        teacher.map(link -> speech -> taught(link, speech));
    return new TrainingTask<>(
        trainer,
        from,
        (material, seed) -> {
          VoicePairs pairs = new VoicePairs(material, seed);
          return dice -> trainer.study(pairs.toLearn(dice, prints));
        },
        (material, seed) -> {
          VoicePairs pairs = new VoicePairs(material, seed);
          return dice -> trainer.study(pairs.toJudge(dice));
        },
        model -> model);
  }

  private static <L> TrainingTask<L> extractor(
      ExtractorTrainer<L> trainer, Configuration configuration, Optional<Model> from) {
    BiFunction<Material, Long, Function<Dice, L>> sampler =
        (material, seed) -> new Mixtures(configuration, material, seed).andThen(trainer::study);
    return new TrainingTask<>(trainer, from, sampler, sampler, model -> model);
  }

  private static VoicePrint taught(Link<Voice> teacher, float[] speech) {
    try (Link<Voice>.Lease lease = teacher.lease()) {
      VoicePrint print = teacher.guard(() -> lease.processor().print(speech));
      if (print.values().length == 0) {
        throw new SettingException("the teacher gives no prints; choose another voice plugin");
      }
      return print;
    }
  }
}
