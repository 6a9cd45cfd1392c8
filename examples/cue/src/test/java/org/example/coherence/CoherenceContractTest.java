package org.example.coherence;

import org.harken.testkit.CueContract;

class CoherenceContractTest extends CueContract {
  @Override
  protected Coherence plugin() {
    return new Coherence();
  }
}
