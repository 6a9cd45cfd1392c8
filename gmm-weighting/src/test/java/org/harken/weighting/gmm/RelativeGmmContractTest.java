package org.harken.weighting.gmm;

import org.harken.testkit.WeightingContract;

class RelativeGmmContractTest extends WeightingContract {
  @Override
  protected RelativeGmmPlugin plugin() {
    return new RelativeGmmPlugin();
  }
}
