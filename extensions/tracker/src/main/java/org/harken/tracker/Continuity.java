package org.harken.tracker;

import java.util.List;

/**
 * What place and time say of who the speakers of one step are, before their voices are heard.
 *
 * @param present the speakers
 * @param time the step's end
 */
record Continuity(List<Speaker> present, double time, Rules rules) {
  /** A walker's new track starts within so many seconds of the old one's end. */
  private static final double RELAY_SECONDS = 0.5;

  /** So much keeps a number from flickering between two who sound alike. */
  private static final double STICKINESS = 0.5;

  /** Returns the log odds that a speaker is a person, and not someone new. */
  double logOdds(Speaker speaker, Person person) {
    return person.equals(speaker.person) ? ofOwn(speaker, person) : ofAnother(speaker, person);
  }

  private double ofOwn(Speaker speaker, Person person) {
    if (speaker.isStranger()) {
      return 0;
    }
    if (mayHaveEmerged(speaker, person)) {
      return onPath(speaker, person) + STICKINESS;
    }
    boolean walks = person.isAstray(time) || speaker.track.isRestless(rules);
    return rules.of(walks ? Rule.SAME_PATH : Rule.SAME_SEAT);
  }

  private double ofAnother(Speaker speaker, Person person) {
    // Two who are present may still exchange their people, for the seating weighs both.
    if (speaker.spokenBeside().stream()
        .anyMatch(other -> other.person.equals(person) && !present.contains(other))) {
      return Double.NEGATIVE_INFINITY;
    }
    if (speaker.standing() == Speaker.Standing.KNOWN || isTaken(person)) {
      return -rules.of(Rule.NEWCOMER);
    }
    if (mayHaveEmerged(speaker, person)) {
      return onPath(speaker, person);
    }
    // The fusion may hold a walker's old place while it finds the new one, which makes two tracks.
    boolean isNearby =
        person.mayHaveReached(
            speaker.track.birthplace, 2 * rules.of(Rule.GATE), speaker.track.born - RELAY_SECONDS);
    return isNearby ? rules.of(Rule.NEARBY) : -rules.of(Rule.NEWCOMER);
  }

  /** Tells whether a speaker may be a person who comes out from behind another. */
  private boolean mayHaveEmerged(Speaker speaker, Person person) {
    return person.isAstray(time)
        && switch (speaker.standing()) {
          case NEW -> person.hasMingledBy(speaker.track.born);
          case MINGLED -> true;
          case KNOWN -> false;
        };
  }

  private double onPath(Speaker speaker, Person person) {
    return rules.of(Rule.SAME_PATH) + rules.of(Rule.ONWARD) * person.heads(speaker.track.place());
  }

  private boolean isTaken(Person person) {
    return present.stream()
        .anyMatch(
            other -> other.person.equals(person) && other.standing() != Speaker.Standing.MINGLED);
  }
}
