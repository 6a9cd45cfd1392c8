package org.harken.api;

import java.util.Optional;

/**
 * Two pieces of one voice, each heard in other conditions. Those to learn from last 2 s each. Those
 * that are held out have many lengths, so that scores can be calibrated by length.
 */
public final class VoicePair {
  private final int talker;
  private final float[] first;
  private final float[] second;
  private final Optional<VoicePrint> taught;

  /** Makes a pair; the accessors say what each value is. */
  public VoicePair(int talker, float[] first, float[] second, Optional<VoicePrint> taught) {
    this.talker = talker;
    this.first = first;
    this.second = second;
    this.taught = taught;
  }

  /** Returns a number that the pairs of one talker share. */
  public int talker() {
    return talker;
  }

  /** Returns one piece, as {@link Voice#print} would get it. */
  public float[] first() {
    return first;
  }

  /** Returns the other. */
  public float[] second() {
    return second;
  }

  /** Returns a teacher's print of both pieces' clean speech, if the training has a teacher. */
  public Optional<VoicePrint> taught() {
    return taught;
  }
}
