import org.jspecify.annotations.NullMarked;

/**
 * In: hair-cell output. Out: for each bin, the log of the firing rate's power, averaged over the
 * ears.
 */
@NullMarked
module org.harken.features.ratemap {
  requires static org.jspecify;
  requires org.harken.api;
  requires org.harken.numerics;

  provides org.harken.api.SpectrumPlugin with
      org.harken.features.ratemap.RatemapPlugin;
}
