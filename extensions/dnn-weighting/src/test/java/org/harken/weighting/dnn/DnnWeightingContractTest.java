package org.harken.weighting.dnn;

import org.harken.testkit.WeightingContract;

class DnnWeightingContractTest extends WeightingContract {
  @Override
  protected DnnWeightingPlugin plugin() {
    return new DnnWeightingPlugin();
  }
}
