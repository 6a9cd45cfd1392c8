package org.harken.features.ratemap;

import org.harken.testkit.SpectrumContract;

class RatemapContractTest extends SpectrumContract {
  @Override
  protected RatemapPlugin plugin() {
    return new RatemapPlugin();
  }
}
