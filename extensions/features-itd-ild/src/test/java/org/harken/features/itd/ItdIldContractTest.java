package org.harken.features.itd;

import org.harken.testkit.CueContract;

class ItdIldContractTest extends CueContract {
  @Override
  protected ItdIldPlugin plugin() {
    return new ItdIldPlugin();
  }
}
