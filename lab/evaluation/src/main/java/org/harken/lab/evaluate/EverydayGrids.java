package org.harken.lab.evaluate;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harken.acoustics.Ball;
import org.harken.acoustics.Dice;
import org.harken.acoustics.Head;
import org.harken.acoustics.Wall;
import org.harken.api.Azimuth;
import org.harken.io.room.Room;

/**
 * The scenes of the conditions that stand for what users record. They use test material alone.
 *
 * @param corpus what they are made from
 */
record EverydayGrids(Corpus corpus) {
  private static final List<String> BUNDLED_SOUNDS = List.of("alarm", "baby", "engine");
  private static final double BEHIND_DEGREES = 30;
  private static final int BALLS = 12;
  private static final int DROWNED_RATIO = -15;

  Grid heads() {
    Grid alone = anyTalker(corpus.testHeads());
    return alone.and(alone.against(sounds()));
  }

  Grid elevation() {
    Function<Integer, Grid> at = degrees -> anyTalker(corpus.testSpheres(degrees));
    return at.apply(30)
        .and(at.apply(-30))
        .named("30 degrees up or down")
        .and(at.apply(60).named("60 degrees up"));
  }

  /** No such hearing aid was measured, so balls stand in, none of which training draws. */
  Grid pinnaless() {
    List<Venue> balls = new ArrayList<>();
    for (int i = 0; i < BALLS; i++) {
      Head head = Ball.random(new Dice(Long.MIN_VALUE, i)).head(corpus.rate());
      List<Azimuth> all =
          IntStream.range(0, Head.GRID.size()).mapToObj(Head.GRID::azimuth).toList();
      Room room = Room.of("ball " + i, Maps.toMap(all, at -> head.response(at, 0)), corpus.rate());
      balls.add(Venue.of(room.name(), room, corpus.rate()));
    }
    return anyTalker(balls);
  }

  Grid wall() {
    return anyTalker(
        corpus.testHeads().stream()
            .flatMap(
                head ->
                    Stream.of(90, -90)
                        .map(side -> head.beside(new Wall(new Azimuth(side), 0.25, 0.9))))
            .toList());
  }

  Grid known() {
    List<Sound> enrollable =
        corpus.maskers().stream()
            .filter(masker -> masker.canBeEnrolled() && !masker.name().startsWith("babble"))
            .toList();
    Grid grid = anyTalker().against(Interference.each(enrollable)).at(DROWNED_RATIO);
    return grid.named("not enrolled")
        .and(grid.listeningFor(TargetSpec.ANY_SPEECH.withMasker()).named("enrolled"));
  }

  Grid voices() {
    Grid talkers =
        Grid.of(corpus.testVoices(), corpus.testRooms()).unenrolled().under(Degradation.TAIL);
    Grid grid = talkers.named("speech");
    for (String sound : BUNDLED_SOUNDS) {
      grid =
          grid.and(
              anyTalker()
                  .against(Interference.each(corpus.testVoices()))
                  .listeningFor(TargetSpec.named(sound))
                  .named(sound)
                  .playing(Script.ABSENT));
    }
    return grid;
  }

  Grid axis() {
    return anyTalker(near(corpus.testRooms(), 0, 0))
        .named("straight ahead")
        .and(anyTalker(near(corpus.testRooms(), 180, BEHIND_DEGREES)).named("behind"));
  }

  Grid burst() {
    Grid grid = anyTalker().against(sounds()).under(Degradation.BURST);
    return grid.named("no talker").playing(Script.ABSENT).and(grid.named("after a talker"));
  }

  Grid recorder() {
    return anyTalker()
        .named("telephone voice")
        .under(Degradation.TELEPHONE)
        .and(anyTalker().named("no treble").under(Degradation.NO_TREBLE))
        .and(anyTalker().named("unequal ears").under(Degradation.UNEQUAL_EARS));
  }

  Grid noise() {
    return anyTalker().against(List.of(new Interference.Diffuse()));
  }

  Grid waiting() {
    return anyTalker().under(Degradation.WAIT);
  }

  Grid music() {
    return anyTalker()
        .against(Interference.each(corpus.music()))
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
    List<Interference> strangers = Interference.each(corpus.testTalkers());
    Grid grid = enrolled(Take.CLEAN).against(strangers).named("an enrolled voice");
    for (String sound : BUNDLED_SOUNDS) {
      grid =
          grid.and(
              anyTalker().against(strangers).listeningFor(TargetSpec.named(sound)).named(sound));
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
    return gathered(all, Script.ONE, Rig.PLAIN_ROW)
        .and(gathered(near(all, 0, 0), Script.ONE, "sound, straight ahead"))
        .and(wall().named("sound, beside a wall"))
        .and(anyTalker(all).against(sounds()).at(-6).named("sound, with a masker"));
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
    return Grid.of(corpus.testTalkers(), venues).unenrolled().under(Degradation.TAIL);
  }

  private Grid enrolled(Take take) {
    return Grid.of(corpus.targets(), corpus.testRooms())
        .listeningFor(TargetSpec.enrolled(take))
        .under(Degradation.TAIL);
  }

  private List<Interference> sounds() {
    return Interference.each(corpus.testSounds());
  }

  private static List<Venue> near(List<Venue> venues, double azimuth, double degrees) {
    return venues.stream()
        .map(room -> room.near(new Azimuth(azimuth), degrees))
        .filter(room -> !room.directions().isEmpty())
        .toList();
  }
}
