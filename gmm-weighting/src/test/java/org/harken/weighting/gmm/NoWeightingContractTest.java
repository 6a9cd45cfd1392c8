package org.harken.weighting.gmm;

import org.harken.testkit.WeightingContract;

class NoWeightingContractTest extends WeightingContract {
  @Override
  protected NoWeightingPlugin plugin() {
    return new NoWeightingPlugin();
  }
}
