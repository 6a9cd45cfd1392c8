package org.harken.lab.evaluate;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harken.acoustics.Mix;
import org.harken.acoustics.Pauses;
import org.harken.api.Azimuth;
import org.harken.lab.render.Course;

/**
 * Draws the talkers of the scripts in which they walk, or are several.
 *
 * @param talkers what they say
 * @param venue where
 * @param random all choices
 * @param firstFile of the first voice; each further one has the next, so that they are different
 *     people
 */
record Talkers(Sound talkers, Venue venue, Random random, int firstFile) {
  static final int TURNS_SECONDS = 60;
  static final int INTERRUPTED_AT = 4;
  static final int CROSSED_AT = 4;
  private static final int SECONDS = 4;
  private static final int WALK_SECONDS = 10;
  private static final double APART = 30;
  private static final double CLOSE = 15;

  List<Voice> voices(Script script, int take) {
    return switch (script) {
      case ONE -> standing(places(1));
      case ONE_TO_THREE -> standing(places(1 + (take + random.nextInt(3)) % 3));
      case TWO -> standing(places(2));
      case FOUR -> standing(places(4));
      case CLOSE -> standing(closePair());
      case WALKING -> List.of(voice(speech(0, WALK_SECONDS), walk()));
      case CROSSING ->
          Stream.of(1, -1)
              .map(
                  side ->
                      voice(
                          speech(side > 0 ? 0 : 1, 3 * SECONDS),
                          Course.sweep(60 * side, -60 * side, 0, 2 * CROSSED_AT)))
              .toList();
      case TURNS -> inTurns();
      case CALL -> interrupted(0.4);
      case INTERRUPTION -> interrupted(SECONDS - 1);
      case MEETING_OF_TWO -> meeting(2, false);
      case MEETING_OF_FOUR -> meeting(4, false);
      case MEETING_OF_SIX -> meeting(6, false);
      case DISTURBED_MEETING -> meeting(4, true);
      default -> List.of();
    };
  }

  private List<Azimuth> places(int count) {
    return venue.places(count, APART, random);
  }

  private List<Voice> meeting(int people, boolean disturbed) {
    return new Meeting(venue, random).voices(talkers.members(), people, disturbed);
  }

  /** The second talker comes in for some seconds, with no pause, while the first goes on. */
  private List<Voice> interrupted(double seconds) {
    List<Azimuth> places = places(2);
    float[] all = Pauses.cutFrom(speech(1, SECONDS + seconds), rate());
    float[] dry = new float[(SECONDS + 2) * rate()];
    Mix.add(
        Mix.atLevel(Arrays.copyOf(all, (int) (seconds * rate())), 0),
        1,
        dry,
        INTERRUPTED_AT * rate());
    return List.of(
        voice(speech(0, SECONDS + 2), Course.fixed(places.get(0).degrees())),
        voice(dry, Course.fixed(places.get(1).degrees())));
  }

  private List<Azimuth> closePair() {
    Azimuth first = new Azimuth(5.0 * random.nextInt(-15, 13));
    return List.of(first, first.plus(CLOSE));
  }

  private List<Voice> standing(List<Azimuth> places) {
    return IntStream.range(0, places.size())
        .mapToObj(i -> voice(speech(i, SECONDS), Course.fixed(places.get(i).degrees())))
        .toList();
  }

  /** At 10 to 60 degrees a second: round and round, or to and fro where there is no behind. */
  private Course walk() {
    double speed = (random.nextBoolean() ? 1 : -1) * random.nextDouble(10, 60);
    double start = random.nextDouble(360);
    return venue.reachesBehind()
        ? time -> start + speed * time
        : time -> Math.toDegrees(Math.asin(Math.sin(Math.toRadians(start + speed * time))));
  }

  /** Turns of 2 to 6 s, with up to a second between them. */
  private List<Voice> inTurns() {
    float[][] dry = new float[2][TURNS_SECONDS * rate()];
    for (int at = 0, turn = 0; at < (TURNS_SECONDS - 6) * rate(); turn++) {
      float[] said = speech(turn % 2, random.nextDouble(2, 6));
      Mix.add(said, 1, dry[turn % 2], at);
      at += said.length + random.nextInt(rate());
    }
    List<Azimuth> places = places(2);
    return IntStream.range(0, 2)
        .mapToObj(i -> voice(dry[i], Course.fixed(places.get(i).degrees())))
        .toList();
  }

  private float[] speech(int talker, double seconds) {
    return Mix.atLevel(talkers.excerpt(firstFile + talker, (int) (seconds * rate()), random), 0);
  }

  private Voice voice(float[] dry, Course course) {
    return new Voice(venue.play(dry, course), course, dry);
  }

  private int rate() {
    return venue.renderer().rate();
  }
}
