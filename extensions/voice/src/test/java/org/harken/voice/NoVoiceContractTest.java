package org.harken.voice;

import org.harken.testkit.VoiceContract;

class NoVoiceContractTest extends VoiceContract {
  @Override
  protected NoVoicePlugin plugin() {
    return new NoVoicePlugin();
  }
}
