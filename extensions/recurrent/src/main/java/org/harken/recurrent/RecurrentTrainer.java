package org.harken.recurrent;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.harken.api.Episode;
import org.harken.api.JointTrainer;
import org.harken.api.Layout;
import org.harken.api.Model;
import org.harken.api.Tensor;
import org.harken.numerics.Graph;
import org.harken.numerics.Network;

/** Trains the localiser, the weighting and the fusion as one network. */
final class RecurrentTrainer implements JointTrainer<Lesson> {
  private static final int BATCH = 12;
  private static final double RATE = 0.005;
  private static final double WEIGHT_DECAY = 0.03;
  private static final int LESSONS_TO_SCALE = 200;

  /** A calibrated localiser has no expert, so one lesson in so many goes without. */
  private static final int WITHOUT_EXPERT = 10;

  private final Layout layout;
  private final Map<String, Tensor> expertTensors;

  RecurrentTrainer(Layout layout, Map<String, Tensor> expertTensors) {
    this.expertTensors = expertTensors;
    this.layout = layout;
  }

  @Override
  public Lesson study(Episode episode) {
    return Lesson.of(episode, layout);
  }

  @Override
  public Model start(List<Lesson> lessons, long seed) {
    List<float[][]> frames =
        lessons.stream().limit(LESSONS_TO_SCALE).flatMap(l -> Arrays.stream(l.cues())).toList();
    Map<String, Tensor> tensors = new HashMap<>(CueScale.fit(frames, layout));
    tensors.putAll(Calibration.NONE.tensors());
    tensors.putAll(expertTensors);
    Model scaled = RecurrentModel.of(layout, tensors);
    Network network = Network.untrained(seed);
    // A layer is made when it is first used, and not every lesson names a voice.
    lessons.stream()
        .limit(LESSONS_TO_SCALE / 10)
        .forEach(
            l ->
                new Pass(Graph.answering(network), new CueScale(scaled, layout), Expert.NONE, l)
                    .marked());
    return RecurrentModel.with(scaled, network.pack(Tensor::of));
  }

  @Override
  public Model improve(Model model, List<Lesson> lessons, double progress, long seed) {
    CueScale scale = new CueScale(model, layout);
    Expert expert = Expert.in(model, layout);
    return RecurrentModel.improved(
        model,
        lessons,
        new RecurrentModel.Steps(BATCH, RATE * (1 - progress), WEIGHT_DECAY, seed),
        (graph, lesson) ->
            new Pass(
                    graph,
                    scale,
                    (Arrays.hashCode(lesson.levels()[0]) + seed) % WITHOUT_EXPERT == 0
                        ? Expert.NONE
                        : expert,
                    lesson)
                .marked());
  }

  /** Returns the share of scenes whose last answer is over 5° off, missing or invented. */
  @Override
  public double error(Model model, List<Lesson> lessons) {
    Calibration calibration = Calibration.of(model);
    return verdicts(model, lessons).stream().filter(v -> !v.isRight(calibration)).count()
        / (double) lessons.size();
  }

  @Override
  public Model finish(Model model, List<Lesson> heldOut) {
    Map<String, Tensor> tensors = new HashMap<>(model.tensors());
    tensors.keySet().removeIf(name -> name.startsWith(Pass.NAMING));
    tensors.putAll(Calibration.fit(verdicts(model, heldOut)).tensors());
    return RecurrentModel.of(layout, tensors);
  }

  private List<Verdict> verdicts(Model model, List<Lesson> lessons) {
    Network network = RecurrentModel.network(model);
    CueScale scale = new CueScale(model, layout);
    Expert expert = Expert.in(model, layout);
    return lessons.parallelStream()
        .map(
            lesson -> {
              int last = lesson.steps().size() - 1;
              float[] scores =
                  new Pass(Graph.answering(network), scale, expert, lesson).scores(last);
              return new Verdict(scores, lesson.target().kind(), lesson.steps().get(last));
            })
        .toList();
  }
}
