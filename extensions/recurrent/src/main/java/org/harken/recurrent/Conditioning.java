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
 * @param target what it is like
 * @param background what the other sounds are like
 */
record Conditioning(SourceModel.Kind kind, Source target, Source background) {
  /** A source's {@link SourceEmbedding} and template. Only one voice or sound is enrolled. */
  record Source(boolean isEnrolled, Node embedding, TemplateMatch template) {
    /** Takes the {@link LevelFeatures} of the frames that it was enrolled from. */
    static Source of(Graph graph, float[][] levels, int bands) {
      return new Source(
          levels.length > 0, SourceEmbedding.of(graph, levels), new TemplateMatch(levels, bands));
    }
  }

  /** The kinds in the order of a model's inputs and tensors. */
  static final List<SourceModel.Kind> KINDS =
      List.of(
          SourceModel.Kind.SPEECH,
          SourceModel.Kind.OTHER,
          SourceModel.Kind.ANY_SPEECH,
          SourceModel.Kind.ANYTHING);

  /** Returns a row with a mark for a kind, and one more value. */
  static float[] flags(SourceModel.Kind kind, float more) {
    float[] flags = new float[KINDS.size() + 1];
    flags[KINDS.indexOf(kind)] = 2;
    flags[KINDS.size()] = more;
    return flags;
  }

  /** Returns how each frame's traits match the two embeddings, beside the flags. */
  Node compared(Node traits) {
    int frames = traits.rows();
    return Shapes.joined(
        traits.times(target.embedding().repeated(frames)),
        traits.times(background.embedding().repeated(frames)),
        traits.graph().constant(flags(kind, background.isEnrolled() ? 2 : 0)).repeated(frames));
  }
}
