package org.harken.recurrent;

/**
 * How many of a stream's frames a network is given. Neighbouring frames overlap by half, so
 * training takes every second one. In use, odd and even frames each have a memory of their own, and
 * both run at the pace that was learned.
 */
enum Pace {
  EVERY_FRAME(2),
  EVERY_SECOND_FRAME(1);

  /** The number of memories that take turns. */
  final int lanes;

  Pace(int lanes) {
    this.lanes = lanes;
  }
}
