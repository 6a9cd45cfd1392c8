import org.jspecify.annotations.NullMarked;

/** In: the samples of two ears. Out: their half-wave rectified bands, spaced evenly in ERB rate. */
@NullMarked
module org.harken.frontend.gammatone {
  requires static org.jspecify;
  requires org.harken.api;
  requires org.harken.numerics;

  provides org.harken.api.FrontendPlugin with
      org.harken.frontend.gammatone.GammatonePlugin;
}
