package org.harken.tracker;

import org.harken.api.VoicePrint;

/** Whom a number stays with. */
final class Person {
  final int id;

  /** Of the speech that is settled as theirs. */
  VoicePrint print = VoicePrint.NONE;

  Person(int id) {
    this.id = id;
  }
}
