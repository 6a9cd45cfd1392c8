package org.harken.localiser.dnn;

import org.harken.testkit.LocaliserContract;

class DnnLocaliserContractTest extends LocaliserContract {
  @Override
  protected DnnLocaliserPlugin plugin() {
    return new DnnLocaliserPlugin();
  }
}
