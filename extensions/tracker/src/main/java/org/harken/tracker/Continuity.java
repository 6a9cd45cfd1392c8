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
    boolean isOwn = person.equals(speaker.person);
    if (isOwn && speaker.isStranger()) {
      return 0;
    }
    // Two who are present may still exchange their people, for the seating weighs both.
    if (speaker.spokenBeside().stream()
        .anyMatch(other -> other.person.equals(person) && !isOwn && !present.contains(other))) {
      return Double.NEGATIVE_INFINITY;
    }
    boolean isOpen = speaker.standing() != Speaker.Standing.KNOWN && (isOwn || !isTaken(person));
    boolean mayBeHidden =
        speaker.standing() == Speaker.Standing.MINGLED || person.hasMingledBy(speaker.track.born);
    if (isOpen && mayBeHidden && person.isAstray(time)) {
      return rules.of(Rule.SAME_PATH)
          + rules.of(Rule.ONWARD) * person.heads(speaker.track.place())
          + (isOwn ? STICKINESS : 0);
    }
    if (isOwn) {
      return rules.of(
          person.isAstray(time) || speaker.track.isRestless(rules)
              ? Rule.SAME_PATH
              : Rule.SAME_SEAT);
    }
    // The fusion may hold a walker's old place while it finds the new one, which makes two tracks.
    boolean isNearby =
        isOpen
            && person.mayHaveReached(
                speaker.track.birthplace,
                2 * rules.of(Rule.GATE),
                speaker.track.born - RELAY_SECONDS);
    return isNearby ? rules.of(Rule.NEARBY) : -rules.of(Rule.NEWCOMER);
  }

  private boolean isTaken(Person person) {
    return present.stream()
        .anyMatch(
            other -> other.person.equals(person) && other.standing() != Speaker.Standing.MINGLED);
  }
}
