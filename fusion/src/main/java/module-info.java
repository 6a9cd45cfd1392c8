import org.jspecify.annotations.NullMarked;

/**
 * In: posteriors and their weights. Out: a belief about the target's azimuth, by the paper's rule
 * or a learned one.
 */
@NullMarked
module org.harken.fusion {
  requires static org.jspecify;
  requires org.harken.api;
  requires org.harken.numerics;

  provides org.harken.api.FusionPlugin with
      org.harken.fusion.PaperFusionPlugin,
      org.harken.fusion.LearnedFusionPlugin;
}
