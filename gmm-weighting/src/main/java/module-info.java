import org.jspecify.annotations.NullMarked;

/**
 * In: a ratemap and two source models, or recordings to fit a model to. Out: each bin's chance of
 * belonging to the target.
 */
@NullMarked
module org.harken.weighting.gmm {
  requires static org.jspecify;
  requires org.harken.api;
  requires org.harken.numerics;
  requires commons.math3;

  provides org.harken.api.WeightingPlugin with
      org.harken.weighting.gmm.AbsoluteGmmPlugin,
      org.harken.weighting.gmm.RelativeGmmPlugin,
      org.harken.weighting.gmm.NoWeightingPlugin;
}
