package org.harken.recurrent;

import java.util.Arrays;
import org.harken.numerics.Activation;
import org.harken.numerics.Graph;
import org.harken.numerics.Kernels;
import org.harken.numerics.Node;

/** What one voice or sound is like, in terms that the network has learned. */
final class SourceEmbedding {
  private static final int SIZE = 48;

  private SourceEmbedding() {}

  /** Returns the traits of each frame, from its {@link LevelFeatures}. */
  static Node traits(Node levels) {
    return levels
        .through("voice.first", 192, Activation.RELU)
        .through("voice.second", 96, Activation.RELU)
        .through("voice.traits", SIZE);
  }

  /** Returns the embedding of frames of one source alone, or zeros if there are none. */
  static Node of(Graph graph, float[][] levels) {
    if (levels.length == 0) {
      return graph.constant(new float[SIZE]);
    }
    float[] alike = new float[levels.length];
    Arrays.fill(alike, 1);
    return pooled(traits(graph.constant(levels)), alike);
  }

  /** Returns the embedding of frames that each have some weight in it. */
  static Node pooled(Node traits, float[] weights) {
    float total = Kernels.rows().sum(weights);
    float[][] column = new float[weights.length][];
    Arrays.setAll(column, frame -> new float[] {weights[frame] / total});
    return traits.graph().constant(column).transposedTimes(traits).normalised(1e-3f);
  }
}
