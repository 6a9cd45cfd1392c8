package org.harken.recurrent;

import org.harken.api.Model;
import org.harken.testkit.WeightingContract;

class RecurrentWeightingContractTest extends WeightingContract {
  private static final Model UNTRAINED = Episodes.untrained();

  @Override
  protected RecurrentWeightingPlugin plugin() {
    return new RecurrentWeightingPlugin();
  }

  @Override
  protected Model model(String name) {
    return UNTRAINED;
  }
}
