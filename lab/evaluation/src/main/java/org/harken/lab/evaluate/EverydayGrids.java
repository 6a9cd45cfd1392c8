package org.harken.lab.evaluate;

import java.util.List;
import java.util.stream.Stream;
import org.harken.api.Azimuth;

/**
 * The scenes of the conditions that stand for what users record. They use test material alone.
 *
 * @param corpus what they are made from
 */
record EverydayGrids(Corpus corpus) {
  private static final List<String> BUNDLED_SOUNDS = List.of("alarm", "baby", "engine");
  private static final double BEHIND_DEGREES = 30;

  Grid heads() {
    Grid alone = anyTalker(corpus.testHeads());
    return alone.and(alone.against(sounds()));
  }

  Grid axis() {
    return anyTalker(near(corpus.testRooms(), 0, 0))
        .named("straight ahead")
        .and(anyTalker(near(corpus.testRooms(), 180, BEHIND_DEGREES)).named("behind"));
  }

  Grid burst() {
    Grid grid = anyTalker().against(sounds()).under(Hardship.BURST);
    return grid.named("no talker").playing(Script.ABSENT).and(grid.named("after a talker"));
  }

  Grid recorder() {
    return anyTalker()
        .named("telephone voice")
        .under(Hardship.TELEPHONE)
        .and(anyTalker().named("no treble").under(Hardship.NO_TREBLE))
        .and(anyTalker().named("unequal ears").under(Hardship.UNEQUAL_EARS));
  }

  Grid noise() {
    return anyTalker().against(List.of(new Backdrop.Diffuse()));
  }

  Grid waiting() {
    return anyTalker().under(Hardship.WAIT);
  }

  Grid music() {
    return anyTalker()
        .against(Backdrop.each(corpus.music()))
        .named("no talker")
        .playing(Script.ABSENT);
  }

  Grid enrolment() {
    return enrolled(Take.CLEAN)
        .named("clean")
        .and(enrolled(Take.NOISY).named("noise 20 dB down"))
        .and(enrolled(Take.STAIRWAY).named("stairway"));
  }

  Grid stranger() {
    List<Backdrop> strangers = Backdrop.each(corpus.testTalkers());
    Grid grid = enrolled(Take.CLEAN).against(strangers).named("an enrolled voice");
    for (String sound : BUNDLED_SOUNDS) {
      grid = grid.and(anyTalker().against(strangers).briefed(Briefing.named(sound)).named(sound));
    }
    return grid.playing(Script.ABSENT);
  }

  Grid walk() {
    return gathered(dense(corpus.testRooms()), Script.WALKING, "in a room")
        .and(gathered(dense(corpus.testHeads()), Script.WALKING, "round an unseen head"));
  }

  Grid company() {
    List<Venue> dense = dense(corpus.testRooms());
    return gathered(Script.ONE_TO_THREE, "one to three")
        .and(gathered(dense, Script.FOUR, "four"))
        .and(gathered(dense, Script.CLOSE, "two, 15 degrees apart"));
  }

  Grid crossing() {
    return gathered(dense(corpus.testRooms()), Script.CROSSING, "two talkers");
  }

  Grid rigs() {
    List<Venue> all =
        Stream.concat(corpus.testRooms().stream(), corpus.testHeads().stream()).toList();
    return gathered(all, Script.ONE, "sound")
        .and(gathered(near(all, 0, 0), Script.ONE, "sound, straight ahead"));
  }

  Grid gathered(Script script, String row) {
    return gathered(corpus.testRooms(), script, row);
  }

  /** The wide corpus's many talkers come last, and serve best. */
  private Grid gathered(List<Venue> venues, Script script, String row) {
    List<Sound> talkers = corpus.testTalkers();
    return Grid.of(talkers.subList(talkers.size() - 1, talkers.size()), venues)
        .unenrolled()
        .playing(script)
        .named(row);
  }

  private static List<Venue> dense(List<Venue> venues) {
    return venues.stream().filter(Venue::isDense).toList();
  }

  private Grid anyTalker() {
    return anyTalker(corpus.testRooms());
  }

  private Grid anyTalker(List<Venue> venues) {
    return Grid.of(corpus.testTalkers(), venues).unenrolled().under(Hardship.TAIL);
  }

  private Grid enrolled(Take take) {
    return Grid.of(corpus.targets(), corpus.testRooms())
        .briefed(Briefing.enrolled(take))
        .under(Hardship.TAIL);
  }

  private List<Backdrop> sounds() {
    return Backdrop.each(corpus.testSounds());
  }

  private static List<Venue> near(List<Venue> venues, double azimuth, double degrees) {
    return venues.stream()
        .map(room -> room.near(new Azimuth(azimuth), degrees))
        .filter(room -> !room.directions().isEmpty())
        .toList();
  }
}
