package org.harken.adaptation.em;

import org.harken.testkit.AdaptationContract;

class PerBandContractTest extends AdaptationContract {
  @Override
  protected PerBandPlugin plugin() {
    return new PerBandPlugin();
  }
}
