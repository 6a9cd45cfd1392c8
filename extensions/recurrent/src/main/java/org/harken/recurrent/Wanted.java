package org.harken.recurrent;

import java.util.List;
import org.harken.api.SourceModel;
import org.harken.numerics.Graph;
import org.harken.numerics.Node;
import org.harken.numerics.Shapes;

/**
 * What the weighting is told of the two source models.
 *
 * @param kind the target's
 * @param target its {@link Voiceprint}
 * @param knowsBackground whether the background is one voice or sound
 * @param background its print
 */
record Wanted(SourceModel.Kind kind, Node target, boolean knowsBackground, Node background) {
  /** The kinds in the order of a model's inputs and tensors. */
  static final List<SourceModel.Kind> KINDS =
      List.of(
          SourceModel.Kind.SPEECH,
          SourceModel.Kind.OTHER,
          SourceModel.Kind.ANY_SPEECH,
          SourceModel.Kind.ANYTHING);

  /** Takes the {@link Levels} of the frames that the target and background were enrolled from. */
  static Wanted of(Graph graph, SourceModel.Kind kind, float[][] target, float[][] background) {
    return new Wanted(
        kind,
        Voiceprint.of(graph, target),
        background.length > 0,
        Voiceprint.of(graph, background));
  }

  /** Returns a row with a mark for a kind, and one more value. */
  static float[] flags(SourceModel.Kind kind, float more) {
    float[] flags = new float[KINDS.size() + 1];
    flags[KINDS.indexOf(kind)] = 2;
    flags[KINDS.size()] = more;
    return flags;
  }

  /** Returns how each frame's traits match the two prints, beside the flags. */
  Node compared(Node traits) {
    int frames = traits.rows();
    return Shapes.joined(
        traits.times(target.repeated(frames)),
        traits.times(background.repeated(frames)),
        traits.graph().constant(flags(kind, knowsBackground ? 2 : 0)).repeated(frames));
  }
}
