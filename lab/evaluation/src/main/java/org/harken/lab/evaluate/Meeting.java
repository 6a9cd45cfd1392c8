package org.harken.lab.evaluate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.harken.acoustics.Dice;
import org.harken.acoustics.Mix;
import org.harken.api.Azimuth;
import org.harken.api.Ears;
import org.harken.io.text.Segment;
import org.harken.lab.render.Course;

/**
 * Stages a meeting. People take turns of 1 to 7 s, a third of which start before the last has
 * ended, and throw in short words while others speak. After a long silence in the middle, one of
 * them has taken another seat.
 */
final class Meeting {
  private static final int SECONDS = 120;
  private static final double SILENCE_SECONDS = 12;
  private static final double APART_DEGREES = 25;
  private static final double HISS_DECIBELS = -35;

  private final class Member {
    final Sound person;
    final float[] dry = new float[SECONDS * rate];
    final List<Segment> turns = new ArrayList<>();
    final double decibels = random.nextDouble(-3, 3);
    int position;

    Member(Sound person) {
      this.person = person;
    }

    /** Says the next so many seconds of their speech, and returns when that ends. */
    double say(double start, double seconds, double louder) {
      float[] speech = person.samples(person.tests().get(0));
      int length = Math.min(speech.length, (int) (seconds * rate));
      position = position + length > speech.length ? 0 : position;
      float[] said =
          trimmed(Arrays.copyOfRange(speech, position, position + length), Mix.rms(speech));
      position += length;
      double end = start + (double) said.length / rate;
      if (said.length > 0 && (turns.isEmpty() || turns.get(turns.size() - 1).end() < start)) {
        Mix.add(
            said,
            Mix.gain(decibels + louder) * Mix.STANDARD_RMS / Mix.rms(speech),
            dry,
            (int) (start * rate));
        turns.add(new Segment(person.name(), start, end));
      }
      return end;
    }
  }

  private final Venue venue;
  private final Random random;
  private final int rate;

  Meeting(Venue venue, Random random) {
    this.venue = venue;
    this.random = random;
    rate = venue.renderer().rate();
  }

  /**
   * Tells whether a room has the seats for so many people, one of whom moves, and a place to spare.
   */
  static boolean fits(Venue venue, int people) {
    return venue.seats(people + 1, APART_DEGREES) && venue.directions().size() > people + 1;
  }

  /**
   * Returns the voices of so many of some people, and then any disturbances, which have no turns.
   */
  List<Voice> voices(List<Sound> people, int count, boolean disturbed) {
    List<Sound> shuffled = new ArrayList<>(people);
    Collections.shuffle(shuffled, random);
    List<Member> members = shuffled.stream().limit(count).map(Member::new).toList();
    talk(members, 0.5, (SECONDS - SILENCE_SECONDS) / 2);
    talk(members, (SECONDS + SILENCE_SECONDS) / 2, SECONDS - 1);
    List<Azimuth> seats = venue.places(members.size() + 1, APART_DEGREES, random);
    List<Voice> voices = new ArrayList<>();
    for (int i = 0; i < members.size(); i++) {
      Member member = members.get(i);
      double first = seats.get(i).degrees();
      double second = i == 0 ? seats.get(seats.size() - 1).degrees() : first;
      Course course = time -> time < SECONDS / 2.0 ? first : second;
      voices.add(
          new Voice(
              venue.play(member.dry, course),
              course,
              member.dry,
              member.turns,
              member.person.introduction()));
    }
    float[] silence = new float[SECONDS * rate];
    voices.add(new Voice(new Ears(hiss(), hiss()), Course.AHEAD, silence));
    for (float[] noise : disturbed ? List.of(door(), telephone()) : List.<float[]>of()) {
      Course course = Course.fixed(venue.awayFrom(seats, Azimuth.TOLERANCE, random).degrees());
      voices.add(new Voice(venue.play(noise, course), course, silence));
    }
    return voices;
  }

  private void talk(List<Member> members, double from, double to) {
    List<Member> order = new ArrayList<>(members);
    for (double time = from; time < to - 1; ) {
      // Those who have waited longest speak next, so that everyone has a say.
      Member speaker = order.remove(random.nextInt((order.size() + 1) / 2));
      double end = speaker.say(time, Math.min(to - time, random.nextDouble(1, 7)), 0);
      if (end - time > 2.5 && !order.isEmpty() && random.nextBoolean()) {
        order
            .get(random.nextInt(order.size()))
            .say(random.nextDouble(time + 1, end - 1), random.nextDouble(0.3, 0.6), -2);
      }
      order.add(speaker);
      time =
          Math.max(
              time + 0.5,
              end
                  + (random.nextInt(3) == 0
                      ? -random.nextDouble(0.2, 1)
                      : random.nextDouble(0.1, 1)));
    }
  }

  /** A turn starts and ends with sound within 20 dB of the talker's usual level. */
  private float[] trimmed(float[] speech, double usual) {
    int block = rate / 50;
    int[] loud =
        IntStream.range(0, speech.length / block)
            .filter(
                i -> Mix.rms(Arrays.copyOfRange(speech, i * block, (i + 1) * block)) > usual / 10)
            .toArray();
    return loud.length == 0
        ? new float[0]
        : Arrays.copyOfRange(speech, loud[0] * block, (loud[loud.length - 1] + 1) * block);
  }

  private float[] hiss() {
    return Mix.atLevel(Dice.noise(SECONDS * rate, random), HISS_DECIBELS);
  }

  /** Six slams, each a thud that dies away in a third of a second. */
  private float[] door() {
    float[] all = new float[SECONDS * rate];
    for (int slam = 0; slam < 6; slam++) {
      float[] thud = Dice.noise(rate / 3, random);
      for (int n = 1; n < thud.length; n++) {
        thud[n] = (float) (0.9 * thud[n - 1] + thud[n] * Mix.gain(-60.0 * n / thud.length));
      }
      Mix.add(Mix.atLevel(thud, 6), 1, all, random.nextInt(all.length - thud.length));
    }
    return all;
  }

  /** Five rings of a second, each a warble of two tones. */
  private float[] telephone() {
    float[] ring = new float[rate];
    for (int n = 0; n < ring.length; n++) {
      ring[n] =
          (float)
              Math.tanh(
                  3 * Math.sin(2 * Math.PI * (n * 20L / rate % 2 == 0 ? 1000 : 1300) * n / rate));
    }
    float[] all = new float[SECONDS * rate];
    int first = random.nextInt(all.length - 15 * rate);
    for (int i = 0; i < 5; i++) {
      Mix.add(Mix.atLevel(ring, 0), 1, all, first + 3 * i * rate);
    }
    return all;
  }
}
