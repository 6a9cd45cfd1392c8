package org.harken.recurrent;

import org.harken.api.Model;
import org.harken.testkit.LocaliserContract;

class RecurrentLocaliserContractTest extends LocaliserContract {
  private static final Model UNTRAINED = Episodes.untrained();

  @Override
  protected RecurrentLocaliserPlugin plugin() {
    return new RecurrentLocaliserPlugin();
  }

  @Override
  protected Model model(String name) {
    return UNTRAINED;
  }
}
