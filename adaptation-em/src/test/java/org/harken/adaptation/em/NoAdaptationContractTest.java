package org.harken.adaptation.em;

import org.harken.testkit.AdaptationContract;

class NoAdaptationContractTest extends AdaptationContract {
  @Override
  protected NoAdaptationPlugin plugin() {
    return new NoAdaptationPlugin();
  }
}
