package org.harken.voice;

import org.harken.api.Blueprint;
import org.harken.api.Setup;
import org.harken.api.Voice;
import org.harken.api.VoicePlugin;
import org.harken.api.VoicePrint;

/** Offers a voice stage that knows nobody, so that sources are told apart by their places alone. */
public final class NoVoicePlugin implements VoicePlugin {
  private static final class Deaf implements Voice {
    @Override
    public VoicePrint print(float[] speech) {
      return VoicePrint.NONE;
    }

    @Override
    public double logLikelihoodRatio(VoicePrint first, VoicePrint second) {
      return 0;
    }
  }

  @Override
  public String name() {
    return "none";
  }

  @Override
  public String description() {
    return "tells no voice from another";
  }

  @Override
  public Blueprint<Voice> prepare(Setup setup) {
    return Blueprint.stateless(setup, new Deaf());
  }
}
