package org.harken.tracker;

import java.util.Arrays;
import org.harken.api.Voice;
import org.harken.api.VoicePrint;

/** The last few seconds of one turn's speech, with no pauses, and their print. */
final class Utterance {
  /** When it has twice this, the older half is settled. */
  private static final int SETTLED_SAMPLES = 2 * Voice.SAMPLE_RATE;

  /** A print is costly, so it is made again only when the speech has grown by this share. */
  private static final double GROWTH = 0.25;

  private float[] samples = {};
  private int printed;
  private VoicePrint print = VoicePrint.NONE;

  VoicePrint print() {
    return print;
  }

  /** Takes more speech, and returns the print of any that has become too old to doubt. */
  VoicePrint add(float[] more, Voice voice) {
    samples = Arrays.copyOf(samples, samples.length + more.length);
    System.arraycopy(more, 0, samples, samples.length - more.length, more.length);
    VoicePrint settled = VoicePrint.NONE;
    if (samples.length >= 2 * SETTLED_SAMPLES) {
      settled = voice.print(Arrays.copyOf(samples, SETTLED_SAMPLES));
      samples = Arrays.copyOfRange(samples, SETTLED_SAMPLES, samples.length);
      printed = 0;
    }
    if (samples.length >= Math.max(Voice.LEAST_SAMPLES, (1 + GROWTH) * printed)) {
      print = voice.print(samples);
      printed = samples.length;
    }
    return settled;
  }
}
