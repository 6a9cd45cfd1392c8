package org.harken.lab.evaluate;

/** What the target and the head do during a scene. */
enum Script {
  /** The target says one sentence. */
  SENTENCE,
  /** The target stays silent for the length of a sentence. */
  ABSENT,
  /** The head turns through {@link #TURN_DEGREES} during a sentence. */
  HEAD_TURN,
  /** The target goes on talking from {@link #PLACES} places, for {@link #STAY_SECONDS} in each. */
  WANDERING,
  /** The target talks for {@link #STAY_SECONDS}, and is then silent for as long. */
  STOPPING,
  /** The target talks for {@link #STAY_SECONDS}. */
  LONG_SENTENCE,
  /** From here on, a {@link Talkers} stages the scene. One talker stands for 4 s. */
  ONE,
  /** One to three do, 30° apart or more. */
  ONE_TO_THREE,
  /** Two do. */
  TWO,
  /** Four do. */
  FOUR,
  /** Two do, 15° apart. */
  CLOSE,
  /** One walks. */
  WALKING,
  /** Two walk past each other. */
  CROSSING,
  /** Two take turns for a minute. */
  TURNS,
  /** One calls for 0.4 s while another talks. */
  CALL,
  /** One starts to talk while another does. */
  INTERRUPTION,
  /** From here on, a {@link Meeting}. */
  MEETING_OF_TWO,
  MEETING_OF_FOUR,
  MEETING_OF_SIX,
  /** Four people, a door and a telephone. */
  DISTURBED_MEETING;

  static final double TURN_DEGREES = 30;
  static final int PLACES = 5;
  static final int STAY_SECONDS = 5;
}
