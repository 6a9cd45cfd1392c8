package org.harken.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MlpTest {
  private final SplittableRandom random = new SplittableRandom(2);
  private final float[][] inputs =
      Stream.generate(() -> new float[] {random.nextFloat(-1, 1), random.nextFloat(-1, 1)})
          .limit(200)
          .toArray(float[][]::new);

  private double halfSquaredScores(Mlp network) {
    double sum = 0;
    // A network keeps its weights as it first met them, and the test changes them.
    Mlp fresh = new Mlp(network.mean, network.deviation, network.layers, network.activation);
    for (float[] row : fresh.scores(inputs, new Scratch())) {
      for (float score : row) {
        sum += 0.5 * score * score;
      }
    }
    return sum;
  }

  @ParameterizedTest
  @EnumSource(Activation.class)
  void gradientsAgreeWithFiniteDifferences(Activation activation) {
    Mlp network = Mlp.untrained(List.of(inputs), activation, 3, 32, 40, 3);
    // The slope of half the squared scores is the scores themselves.
    List<Layer> gradient = new Gradient(network).of(new Batch(inputs, scores -> {}));
    for (int depth = 0; depth < 3; depth++) {
      Layer layer = network.layers.get(depth);
      assertSlopes(network, layer.weights()[1], gradient.get(depth).weights()[1]);
      assertSlopes(network, layer.bias(), gradient.get(depth).bias());
    }
  }

  private void assertSlopes(Mlp network, float[] values, float[] gradient) {
    for (int j = 0; j < 3; j++) {
      float kept = values[j];
      values[j] = kept + 1e-3f;
      double above = halfSquaredScores(network);
      values[j] = kept - 1e-3f;
      double slope = (above - halfSquaredScores(network)) / 2e-3;
      values[j] = kept;
      assertThat((double) gradient[j]).isCloseTo(slope, within(0.02 + 0.02 * Math.abs(slope)));
    }
  }

  @Test
  void adamLearnsAProduct() {
    Batch batch =
        new Batch(
            inputs,
            scores -> {
              for (int i = 0; i < scores.length; i++) {
                scores[i][0] -= inputs[i][0] * inputs[i][1];
              }
            });
    Mlp start = Mlp.untrained(List.of(inputs), Activation.RELU, 4, 32, 1);
    Mlp trained = Adam.train(start, 0.003, 0, 3000, 2, index -> batch);
    float[][] scores = trained.scores(new float[][] {{0.5f, -0.6f}, {-0.7f, -0.7f}}, new Scratch());
    assertThat(scores[0][0]).isCloseTo(-0.3f, within(0.05f));
    assertThat(scores[1][0]).isCloseTo(0.49f, within(0.05f));
  }

  @Test
  void packedNetworksUnpackToTheSameScores() {
    List<Mlp> networks =
        Stream.of(5L, 6L)
            .map(s -> Mlp.untrained(List.of(inputs), Activation.RELU, s, 7, 3))
            .toList();
    Map<String, float[]> tensors = MlpTensors.pack(networks, (values, shape) -> values);
    List<Mlp> read =
        MlpTensors.unpack(
            tensors.keySet(), (name, shape) -> tensors.get(name), 2, 2, Activation.RELU);
    assertThat(read.get(1).scores(inputs, new Scratch()))
        .isDeepEqualTo(networks.get(1).scores(inputs, new Scratch()));
  }
}
