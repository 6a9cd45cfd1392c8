import org.jspecify.annotations.NullMarked;

/**
 * In: cues, a ratemap and source models, frame by frame. Out: posteriors, weights and a belief,
 * from three networks that remember and are trained as one.
 */
@NullMarked
module org.harken.recurrent {
  requires static org.jspecify;
  requires org.harken.api;
  requires org.harken.numerics;

  provides org.harken.api.LocaliserPlugin with
      org.harken.recurrent.RecurrentLocaliserPlugin;
  provides org.harken.api.WeightingPlugin with
      org.harken.recurrent.RecurrentWeightingPlugin;
  provides org.harken.api.FusionPlugin with
      org.harken.recurrent.RecurrentFusionPlugin;
}
