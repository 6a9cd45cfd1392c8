package org.harken.adaptation.em;

import org.harken.api.Adaptation;
import org.harken.api.AdaptationPlugin;
import org.harken.api.Blueprint;
import org.harken.api.Expectation;
import org.harken.api.Setup;

/** Leaves the source models where the weighting put them. */
public final class NoAdaptationPlugin implements AdaptationPlugin {
  @Override
  public String name() {
    return "none";
  }

  @Override
  public String description() {
    return "leaves the source models as they are";
  }

  @Override
  public Blueprint<Adaptation> prepare(Setup setup) {
    return Blueprint.stateless(setup, Expectation::start);
  }
}
