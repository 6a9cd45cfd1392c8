package org.harken.weighting.dnn;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.harken.api.Example;
import org.harken.api.Layout;
import org.harken.api.Model;
import org.harken.api.Trainer;
import org.harken.api.Weights;
import org.harken.numerics.Activation;
import org.harken.numerics.Adam;
import org.harken.numerics.Batch;
import org.harken.numerics.Kernels;
import org.harken.numerics.Mlp;
import org.harken.numerics.Scratch;

/** Trains the network to give the target's true share of each bin, by cross-entropy. */
final class MaskTrainer implements Trainer<MaskTrainer.Lesson> {
  private static final int[] HIDDEN = {384, 256};
  private static final int BATCH = 384;
  private static final int BATCHES_PER_STEP = 2;
  private static final double RATE = 0.001;
  private static final double WEIGHT_DECAY = 0.05;

  /** One scene: what the network sees, and what it should say. */
  record Lesson(Context context, Weights truth) {}

  private record Frame(Lesson lesson, int index) {}

  private final Layout layout;

  MaskTrainer(Layout layout) {
    this.layout = layout;
  }

  @Override
  public Lesson study(Example example) {
    return new Lesson(
        new Context(example.window(), example.weights()), example.targetShare().get());
  }

  @Override
  public Model start(List<Lesson> lessons, long seed) {
    List<Frame> frames = shuffledFrames(lessons, seed);
    List<float[]> typical = frames.stream().limit(20_000).map(this::inputs).toList();
    Mlp mlp = Mlp.untrained(typical, Activation.RELU, seed, HIDDEN[0], HIDDEN[1], layout.bands());
    return new MaskNetwork(mlp).toModel(layout);
  }

  @Override
  public Model improve(Model model, List<Lesson> lessons, double progress, long seed) {
    List<Frame> frames = shuffledFrames(lessons, seed);
    Mlp trained =
        Adam.train(
            MaskNetwork.from(model, layout).mlp(),
            Adam.rateAt(RATE, progress),
            WEIGHT_DECAY,
            frames.size() / BATCH,
            BATCHES_PER_STEP,
            index -> batch(frames.subList(index * BATCH, (index + 1) * BATCH)));
    return new MaskNetwork(trained).toModel(layout);
  }

  private Batch batch(List<Frame> frames) {
    return new Batch(
        frames.stream().map(this::inputs).toArray(float[][]::new),
        scores -> {
          for (int i = 0; i < scores.length; i++) {
            Frame frame = frames.get(i);
            Kernels.rows().sigmoid(scores[i]);
            Kernels.rows().addScaled(-1, frame.lesson().truth().values()[frame.index()], scores[i]);
          }
        });
  }

  /** Returns the share of bins that are given to the wrong source. */
  @Override
  public double error(Model model, List<Lesson> lessons) {
    MaskNetwork network = MaskNetwork.from(model, layout);
    Scratch inputs = new Scratch();
    Scratch layers = new Scratch();
    long wrong = 0;
    long total = 0;
    for (Lesson lesson : lessons) {
      float[][] weights = network.weigh(lesson.context(), inputs, layers).values();
      for (int frame = 0; frame < weights.length; frame++) {
        for (int band = 0; band < layout.bands(); band++) {
          boolean target = lesson.truth().values()[frame][band] > 0.5;
          wrong += target == (weights[frame][band] > 0.5) ? 0 : 1;
          total++;
        }
      }
    }
    return (double) wrong / total;
  }

  private float[] inputs(Frame frame) {
    return frame.lesson().context().fill(frame.index(), new float[Context.inputs(layout.bands())]);
  }

  private static List<Frame> shuffledFrames(List<Lesson> lessons, long seed) {
    List<Frame> frames = new ArrayList<>();
    for (Lesson lesson : lessons) {
      for (int index = 0; index < lesson.context().frames(); index++) {
        frames.add(new Frame(lesson, index));
      }
    }
    Collections.shuffle(frames, new Random(seed));
    return frames;
  }
}
