package org.harken.recurrent;

import java.util.Arrays;
import org.harken.numerics.Activation;
import org.harken.numerics.Graph;
import org.harken.numerics.Kernels;
import org.harken.numerics.Node;

/** What one voice or sound is like, in terms that the network has learned. */
final class Voiceprint {
  private static final int SIZE = 48;

  private Voiceprint() {}

  /** Returns the traits of each frame, from its {@link Levels}. */
  static Node traits(Node levels) {
    return levels
        .through("voice.first", 192, Activation.RELU)
        .through("voice.second", 96, Activation.RELU)
        .through("voice.traits", SIZE);
  }

  /** Returns the print of frames of one source alone, or zeros if there are none. */
  static Node of(Graph graph, float[][] levels) {
    if (levels.length == 0) {
      return graph.constant(new float[SIZE]);
    }
    float[] alike = new float[levels.length];
    Arrays.fill(alike, 1);
    return pooled(traits(graph.constant(levels)), alike);
  }

  /** Returns the print of frames that each have some say in it. */
  static Node pooled(Node traits, float[] says) {
    float total = Kernels.ROWS.sum(says);
    float[][] column = new float[says.length][];
    Arrays.setAll(column, frame -> new float[] {says[frame] / total});
    return traits.graph().constant(column).transposedTimes(traits).normalised(1e-3f);
  }
}
