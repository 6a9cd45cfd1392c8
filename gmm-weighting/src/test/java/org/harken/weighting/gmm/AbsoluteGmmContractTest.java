package org.harken.weighting.gmm;

import org.harken.testkit.WeightingContract;

class AbsoluteGmmContractTest extends WeightingContract {
  @Override
  protected AbsoluteGmmPlugin plugin() {
    return new AbsoluteGmmPlugin();
  }
}
