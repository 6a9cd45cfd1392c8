package org.harken.localiser.dnn;

import org.harken.testkit.LocaliserContract;

class NoLocaliserContractTest extends LocaliserContract {
  @Override
  protected NoLocaliserPlugin plugin() {
    return new NoLocaliserPlugin();
  }
}
