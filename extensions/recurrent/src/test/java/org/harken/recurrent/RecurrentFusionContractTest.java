package org.harken.recurrent;

import org.harken.api.Model;
import org.harken.testkit.FusionContract;

class RecurrentFusionContractTest extends FusionContract {
  private static final Model UNTRAINED = Episodes.untrained();

  @Override
  protected RecurrentFusionPlugin plugin() {
    return new RecurrentFusionPlugin();
  }

  @Override
  protected Model model(String name) {
    return UNTRAINED;
  }
}
