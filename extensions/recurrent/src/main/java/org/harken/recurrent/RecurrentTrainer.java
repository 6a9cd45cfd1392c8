package org.harken.recurrent;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.harken.api.Episode;
import org.harken.api.JointTrainer;
import org.harken.api.Layout;
import org.harken.api.Model;
import org.harken.api.Parameter;
import org.harken.api.Tensor;
import org.harken.numerics.Graph;
import org.harken.numerics.Network;

/** Trains the localiser, the weighting and the fusion as one network. */
final class RecurrentTrainer implements JointTrainer<TrainingExample> {
  static final Parameter RATE =
      Parameter.number(
          "rate",
          "",
          0.001,
          0,
          0.1,
          "in training: the first step size with --from, which falls to 0; from nothing it is five times that");

  /** Steps that suit random weights would undo much of what a trained model knows. */
  private static final int FASTER_FROM_NOTHING = 5;

  private static final int BATCH = 12;
  private static final double WEIGHT_DECAY = 0.03;
  private static final int EXAMPLES_TO_SCALE = 200;

  /** A calibrated localiser has no expert, so one example in so many goes without. */
  private static final int WITHOUT_EXPERT = 10;

  private final Layout layout;
  private final double rate;
  private final Map<String, Tensor> expert;
  private final Optional<RecurrentModel> trained;
  private final List<Double> centres;
  private final BandPooling pooling;

  /**
   * Makes a trainer.
   *
   * @param expert the tensors of the {@link Expert}, if the model is to have one
   * @param trained the model to go on from
   */
  RecurrentTrainer(
      Layout layout, double rate, Map<String, Tensor> expert, Optional<RecurrentModel> trained) {
    this.layout = layout;
    this.rate = trained.isPresent() ? rate : FASTER_FROM_NOTHING * rate;
    this.expert = expert;
    this.trained = trained;
    centres = trained.map(RecurrentModel::centres).orElse(layout.centres());
    pooling = new BandPooling(centres, layout.centres());
  }

  @Override
  public TrainingExample study(Episode episode) {
    return TrainingExample.of(episode, layout, pooling);
  }

  @Override
  public Model start(List<TrainingExample> examples, long seed) {
    Map<String, Tensor> tensors =
        new HashMap<>(
            CueScale.fit(
                examples.stream()
                    .limit(EXAMPLES_TO_SCALE)
                    .flatMap(example -> Arrays.stream(example.cues()))
                    .toList()));
    tensors.putAll(Calibration.NONE.tensors());
    tensors.putAll(expert);
    Map<String, Tensor> random = untrained(tensors, examples.get(0), seed);
    tensors.putAll(random);
    tensors.replaceAll(
        (name, tensor) ->
            Format.isAdded(name)
                ? new Tensor(tensor.shape(), new float[tensor.values().length])
                : tensor);
    return RecurrentModel.of(
        layout, centres, trained.map(from -> Transfer.of(from, tensors)).orElse(tensors));
  }

  /** A layer is made when it is first used, so one example is run with every input. */
  private Map<String, Tensor> untrained(
      Map<String, Tensor> scale, TrainingExample example, long seed) {
    RecurrentModel model = new RecurrentModel(RecurrentModel.of(layout, centres, scale), layout);
    Network network = Network.untrained(seed);
    TrainingExample.OtherStages earlier =
        new TrainingExample.OtherStages(
            Optional.of(example.heard()), Optional.empty(), Optional.empty());
    var unused =
        new ForwardPass(
            Graph.answering(network), new CueScale(model), Expert.NONE, example.with(earlier));
    return network.pack(Tensor::of);
  }

  @Override
  public Model improve(Model stored, List<TrainingExample> examples, double progress, long seed) {
    RecurrentModel model = new RecurrentModel(stored, layout);
    CueScale scale = new CueScale(model);
    Expert own = Expert.in(model);
    return new Epoch(BATCH, rate * (1 - progress), WEIGHT_DECAY, seed)
        .run(
            model,
            examples,
            (graph, example) -> {
              boolean alone = (Arrays.deepHashCode(example.levels()) + seed) % WITHOUT_EXPERT == 0;
              var unused = new ForwardPass(graph, scale, alone ? Expert.NONE : own, example);
            });
  }

  /** Returns the share of scenes whose last answer is over 5° off, missing or invented. */
  @Override
  public double error(Model model, List<TrainingExample> examples) {
    Calibration calibration = Calibration.of(new RecurrentModel(model, layout));
    return predictions(model, examples).stream()
        .mapToDouble(prediction -> prediction.isRight(calibration) ? 0 : 1)
        .average()
        .orElse(0);
  }

  @Override
  public Model finish(Model model, List<TrainingExample> heldOut) {
    return new RecurrentModel(model, layout)
        .with(Calibration.fit(predictions(model, heldOut)).tensors());
  }

  /** A model is scored and calibrated with its own localiser and weighting. */
  private List<Prediction> predictions(Model stored, List<TrainingExample> examples) {
    RecurrentModel model = new RecurrentModel(stored, layout);
    CueScale scale = new CueScale(model);
    Expert own = Expert.in(model);
    return examples.parallelStream()
        .filter(example -> !example.others().standsIn())
        .map(
            example -> {
              int last = example.steps().size() - 1;
              float[] scores =
                  new ForwardPass(Graph.answering(model.network()), scale, own, example)
                      .scores(last);
              return new Prediction(scores, example.target().kind(), example.steps().get(last));
            })
        .toList();
  }
}
