package org.harken.fusion;

import org.harken.testkit.FusionContract;

class PaperFusionContractTest extends FusionContract {
  @Override
  protected PaperFusionPlugin plugin() {
    return new PaperFusionPlugin();
  }
}
