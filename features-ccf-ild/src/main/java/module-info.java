import org.jspecify.annotations.NullMarked;

/**
 * In: hair-cell output. Out: for each bin, the normalised cross-correlation of the ears and their
 * level difference.
 */
@NullMarked
module org.harken.features.ccf {
  requires static org.jspecify;
  requires org.harken.api;
  requires org.harken.numerics;

  provides org.harken.api.CuePlugin with
      org.harken.features.ccf.CcfIldPlugin;
}
