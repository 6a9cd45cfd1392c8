package org.harken.engine.rig;

import java.util.Locale;

/** What can be wrong with a recording, with the cure. */
public enum Fault {
  SAME_CHANNELS(
      "has the same sound in both channels%s, which shows no direction; is it a mono or panned mix? Record with a microphone at each ear"),
  DEAD_EAR(
      "has a dead or very weak channel%s; check that microphone, choose others with --channels, or if they are mid and side decode them to left and right"),
  INVERTED_EAR(
      "has one channel upside down%s; rewire that ear or run harken calibrate, or if the channels are mid and side decode them to left and right"),
  LATE_EAR(
      "has one channel later than a head can make it%s; record both ears on one clock, or run harken calibrate to take out a steady delay"),
  NO_HEAD(
      "shows no head between its microphones%s; mount them on one, or run harken calibrate --scenes"),
  CLIPPED("is heavily clipped%s, which distorts the cues; record at a lower gain"),
  CUT_SHORT("is cut short%s, and is used as far as it goes; copy it again");

  private final String wording;

  Fault(String wording) {
    this.wording = wording;
  }

  /** Returns the words for a code, to follow the recording's name. */
  public static String explain(String code) {
    return valueOf(code.toUpperCase(Locale.ROOT).replace('-', '_')).words("");
  }

  /** Returns what programs know it by. */
  public String code() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  String words(String detail) {
    return wording.formatted(detail);
  }

  /** Tells whether it leaves no cue that can be trusted. */
  boolean spoilsCues() {
    return this != CLIPPED && this != CUT_SHORT;
  }
}
