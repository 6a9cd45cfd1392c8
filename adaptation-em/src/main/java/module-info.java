import org.jspecify.annotations.NullMarked;

/**
 * In: a weighting's expectation step. Out: the level shifts under which the source models explain
 * the mixture best.
 */
@NullMarked
module org.harken.adaptation.em {
  requires static org.jspecify;
  requires org.harken.api;

  provides org.harken.api.AdaptationPlugin with
      org.harken.adaptation.em.PerBandPlugin,
      org.harken.adaptation.em.OneGainPlugin,
      org.harken.adaptation.em.NoAdaptationPlugin;
}
