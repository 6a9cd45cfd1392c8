package org.harken.engine.stream;

import java.util.Objects;
import org.harken.api.Voice;
import org.harken.api.VoicePrint;
import org.harken.engine.chain.Link;

/** One stream's voice stage. It follows swaps, and is blamed for its own faults. */
public final class CheckedVoice implements Voice, AutoCloseable {
  private final Running<Voice> voice = new Running<>();
  private Link<Voice> link;

  /** Opens nothing until it is first used. */
  public CheckedVoice(Link<Voice> link) {
    this.link = link;
  }

  /** Uses another link from now on, and tells whether it is another. */
  public boolean follow(Link<Voice> current) {
    boolean swapped = !current.equals(link);
    link = current;
    return swapped;
  }

  @Override
  public VoicePrint print(float[] speech) {
    return speech.length < LEAST_SAMPLES
        ? VoicePrint.NONE
        : voice.call(link, own -> Objects.requireNonNull(own.print(speech), "it gave no print"));
  }

  @Override
  public double logLikelihoodRatio(VoicePrint first, VoicePrint second) {
    return first.seconds() == 0 || second.seconds() == 0
        ? 0
        : voice.call(link, own -> Checks.finite(own.logLikelihoodRatio(first, second)));
  }

  @Override
  public void close() {
    voice.close();
  }
}
