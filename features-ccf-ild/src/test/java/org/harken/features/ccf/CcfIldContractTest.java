package org.harken.features.ccf;

import org.harken.testkit.CueContract;

class CcfIldContractTest extends CueContract {
  @Override
  protected CcfIldPlugin plugin() {
    return new CcfIldPlugin();
  }
}
