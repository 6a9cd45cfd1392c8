package org.harken.tracker;

import java.util.Arrays;
import org.harken.api.Soundscape;
import org.harken.api.Voice;
import org.harken.api.VoicePrint;

/** The last few seconds of one turn's speech, with no pauses, and their print. */
final class Utterance {
  /** When it has twice this, the older half is settled. */
  private static final int SETTLED_SAMPLES = 2 * Voice.SAMPLE_RATE;

  /** A print is costly, so it is made again only when the speech has grown by this share. */
  private static final double GROWTH = 0.25;

  /** A lone talker in a room has about this purity. */
  private static final double CLEAN = 0.8;

  private float[] samples = {};

  /** How many samples of clean speech they are worth. */
  private double worth;

  private int printed;
  private VoicePrint print = VoicePrint.NONE;

  VoicePrint print() {
    return print;
  }

  /** Takes more speech, and returns the print of any that has become too old to doubt. */
  VoicePrint add(Soundscape.Part part, Voice voice) {
    float[] more = part.sound();
    samples = Arrays.copyOf(samples, samples.length + more.length);
    System.arraycopy(more, 0, samples, samples.length - more.length, more.length);
    worth += more.length * Math.pow(Math.min(1, part.purity() / CLEAN), 2);
    VoicePrint settled = VoicePrint.NONE;
    if (samples.length >= 2 * SETTLED_SAMPLES) {
      settled = printOf(Arrays.copyOf(samples, SETTLED_SAMPLES), voice);
      worth *= 1 - (double) SETTLED_SAMPLES / samples.length;
      samples = Arrays.copyOfRange(samples, SETTLED_SAMPLES, samples.length);
      printed = 0;
    }
    if (samples.length >= Math.max(Voice.LEAST_SAMPLES, (1 + GROWTH) * printed)) {
      print = printOf(samples, voice);
      printed = samples.length;
    }
    return settled;
  }

  /**
   * Speech that was heard through other sound is less like its owner, just as less speech is. If it
   * counted in full, it would be taken for a stranger's.
   */
  private VoicePrint printOf(float[] speech, Voice voice) {
    VoicePrint whole = voice.print(speech);
    return VoicePrint.of(
        whole.values(), (int) (whole.seconds() * Voice.SAMPLE_RATE * worth / samples.length));
  }
}
