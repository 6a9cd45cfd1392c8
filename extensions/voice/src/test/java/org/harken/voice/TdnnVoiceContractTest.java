package org.harken.voice;

import org.harken.testkit.VoiceContract;

class TdnnVoiceContractTest extends VoiceContract {
  @Override
  protected TdnnVoicePlugin plugin() {
    return new TdnnVoicePlugin();
  }
}
