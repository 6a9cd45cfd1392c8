package org.example.onsets;

import org.harken.testkit.WeightingContract;

class OnsetsContractTest extends WeightingContract {
  @Override
  protected Onsets plugin() {
    return new Onsets();
  }
}
