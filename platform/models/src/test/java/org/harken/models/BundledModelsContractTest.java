package org.harken.models;

import org.harken.testkit.ModelLibraryContract;

class BundledModelsContractTest extends ModelLibraryContract {
  @Override
  protected BundledModels plugin() {
    return new BundledModels();
  }
}
