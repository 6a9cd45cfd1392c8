import org.jspecify.annotations.NullMarked;

/**
 * In: hair-cell output. Out: for each bin, by how many ms the left ear leads and by how many dB it
 * is louder.
 */
@NullMarked
module org.harken.features.itd {
  requires static org.jspecify;
  requires org.harken.api;
  requires org.harken.numerics;

  provides org.harken.api.CuePlugin with
      org.harken.features.itd.ItdIldPlugin;
}
