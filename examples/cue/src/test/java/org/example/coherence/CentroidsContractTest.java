package org.example.coherence;

import org.harken.testkit.LocaliserContract;

class CentroidsContractTest extends LocaliserContract {
  @Override
  protected Centroids plugin() {
    return new Centroids();
  }
}
