import org.jspecify.annotations.NullMarked;

/**
 * In: a ratemap, a target's profile and an earlier weighting. Out: each bin's share that is the
 * target's, from a network.
 */
@NullMarked
module org.harken.weighting.dnn {
  requires static org.jspecify;
  requires org.harken.api;
  requires org.harken.numerics;

  provides org.harken.api.WeightingPlugin with
      org.harken.weighting.dnn.DnnWeightingPlugin;
}
