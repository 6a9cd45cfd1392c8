import org.jspecify.annotations.NullMarked;

/**
 * In: the binaural cues of each bin. Out: its posterior over the azimuths, from one network a band.
 */
@NullMarked
module org.harken.localiser.dnn {
  requires static org.jspecify;
  requires org.harken.api;
  requires org.harken.numerics;

  provides org.harken.api.LocaliserPlugin with
      org.harken.localiser.dnn.DnnLocaliserPlugin,
      org.harken.localiser.dnn.NoLocaliserPlugin;
}
