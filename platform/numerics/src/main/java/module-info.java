import org.jspecify.annotations.NullMarked;

/**
 * In: arrays of floats. Out: the inner loops of the stages, with or without SIMD, and neural
 * networks with their gradients and optimisers.
 */
@NullMarked
module org.harken.numerics {
  requires static org.jspecify;
  requires static jdk.incubator.vector;

  exports org.harken.numerics to
      org.harken.frontend.gammatone,
      org.harken.features.ccf,
      org.harken.features.itd,
      org.harken.features.ratemap,
      org.harken.localiser.dnn,
      org.harken.weighting.gmm,
      org.harken.weighting.dnn,
      org.harken.fusion,
      org.harken.recurrent,
      org.harken.voice,
      org.harken.extractor;
}
