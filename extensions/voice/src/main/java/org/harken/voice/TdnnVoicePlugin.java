package org.harken.voice;

import java.util.List;
import java.util.Optional;
import org.harken.api.Blueprint;
import org.harken.api.Parameter;
import org.harken.api.Setup;
import org.harken.api.Voice;
import org.harken.api.VoicePlugin;
import org.harken.api.VoiceTrainer;

/** Offers a small time-delay network that makes prints of voices, in the manner of x-vectors. */
public final class TdnnVoicePlugin implements VoicePlugin {
  private static final Parameter MODEL = Parameter.model("voice");

  @Override
  public String name() {
    return "tdnn";
  }

  @Override
  public String description() {
    return "a small time-delay network over log mel energies, with calibrated cosine scores";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(MODEL, TdnnTrainer.RATE);
  }

  @Override
  public Blueprint<Voice> prepare(Setup setup) {
    return Blueprint.stateless(setup, new TdnnVoice(setup.model(MODEL)));
  }

  @Override
  public Optional<VoiceTrainer<?>> voiceTrainer(Setup setup) {
    return Optional.of(new TdnnTrainer(setup.number(TdnnTrainer.RATE)));
  }
}
