package org.harken.frontend.gammatone;

import org.harken.testkit.FrontendContract;

class GammatoneContractTest extends FrontendContract {
  @Override
  protected GammatonePlugin plugin() {
    return new GammatonePlugin();
  }
}
