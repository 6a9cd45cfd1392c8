package org.harken.fusion;

import org.harken.testkit.FusionContract;

class LearnedFusionContractTest extends FusionContract {
  @Override
  protected LearnedFusionPlugin plugin() {
    return new LearnedFusionPlugin();
  }
}
