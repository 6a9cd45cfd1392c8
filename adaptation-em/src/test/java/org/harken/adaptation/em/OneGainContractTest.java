package org.harken.adaptation.em;

import org.harken.testkit.AdaptationContract;

class OneGainContractTest extends AdaptationContract {
  @Override
  protected OneGainPlugin plugin() {
    return new OneGainPlugin();
  }
}
