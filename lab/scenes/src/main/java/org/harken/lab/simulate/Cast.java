package org.harken.lab.simulate;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.harken.acoustics.Colouring;
import org.harken.acoustics.Dice;
import org.harken.acoustics.Mix;
import org.harken.api.SourceModel;
import org.harken.io.audio.Clip;

/** Draws the sources of scenes: nameless ones, and a fixed company that can be enrolled. */
public final class Cast {
  /** A talker at another speed is another person, with another pitch and throat. */
  private static final List<Integer> SPEEDS = List.of(85, 92, 100, 108, 117);

  private static final int TAKES_OF_A_VOICE = 3;
  private static final int ENROLLED_SOUNDS = 800;

  /**
   * One source.
   *
   * @param voice as heard in scenes
   * @param origin the recording that it was made from, or itself; one scene holds no origin twice
   * @param identity the number of its voice, if that recurs
   */
  record Member(Voice voice, Object origin, OptionalInt identity) {}

  /** A source with its enrolment, and the way to draw another that is much like it. */
  record Enrollee(Member member, Known known, Function<Dice, Member> lookalike) {}

  /** What is heard of a source in scenes, and what in its enrolment. */
  private record Halves(Voice heard, Voice rehearsed, Object origin) {}

  private final Material material;
  private final Synthesiser synthesiser;
  private final int voices;
  private final List<Supplier<Enrollee>> talkers;
  private final List<Supplier<Enrollee>> sounds;

  /** Nobody is made until a scene needs them. */
  public Cast(Material material, long seed) {
    this.material = material;
    synthesiser = new Synthesiser(material.rate());
    voices = material.talkers().size() * SPEEDS.size();
    talkers = company(TAKES_OF_A_VOICE * voices, i -> enrolTalker(i % voices, new Dice(seed, i)));
    sounds = company(ENROLLED_SOUNDS, i -> enrolSound(voices + i, new Dice(~seed, i)));
  }

  private static List<Supplier<Enrollee>> company(int size, IntFunction<Enrollee> maker) {
    return IntStream.range(0, size)
        .<Supplier<Enrollee>>mapToObj(i -> Suppliers.memoize(() -> maker.apply(i)))
        .toList();
  }

  Enrollee enrolledTalker(Dice dice) {
    return dice.oneOf(talkers).get();
  }

  Enrollee enrolledSound(Dice dice) {
    return dice.oneOf(sounds).get();
  }

  Member talker(Dice dice) {
    return talker(dice.from(0, voices - 1), dice);
  }

  /** Returns a recorded or invented sound that is not speech. */
  Member sound(Dice dice) {
    Halves sound = halves(dice);
    return new Member(sound.heard(), sound.origin(), OptionalInt.empty());
  }

  /** Returns so many talkers at once, from one place, that none can be followed. */
  Member babble(Dice dice) {
    int count = (int) dice.scaleBetween(8, 33);
    Voice crowd =
        (length, playing) -> {
          float[] sum = new float[length];
          for (int i = 0; i < count; i++) {
            float[] one =
                new Excerpts(playing.oneOf(material.talkers()), 100).play(length, playing);
            Mix.add(one, Mix.gain(playing.normal(1.5)), sum, 0);
          }
          return sum;
        };
    Voice voice = crowd.coloured(Colouring.random(dice, material.rate(), 2));
    return new Member(voice, voice, OptionalInt.empty());
  }

  private Member talker(int identity, Dice dice) {
    Excerpts speech = speech(identity, dice);
    return new Member(
        speech.coloured(Colouring.random(dice, material.rate(), 3)),
        speech.samples(),
        OptionalInt.of(identity));
  }

  /** Nobody speaks at quite the same pitch twice. */
  private Excerpts speech(int identity, Dice dice) {
    return new Excerpts(
        material.talkers().get(identity / SPEEDS.size()),
        SPEEDS.get(identity % SPEEDS.size()) + dice.from(-1, 1));
  }

  private Enrollee enrolTalker(int identity, Dice dice) {
    double start = dice.chance(0.5) ? 0 : 0.5;
    Excerpts heard = speech(identity, dice).within(start, start + 0.5);
    Colouring colouring = Colouring.random(dice, material.rate(), 3);
    Halves halves =
        new Halves(
            heard.coloured(colouring),
            speech(identity, dice).within(0.5 - start, 1 - start).coloured(colouring),
            heard.samples());
    // Files that are listed together tend to come from one studio, and to say the same things.
    Function<Dice, Member> lookalike =
        d ->
            talker(
                Math.floorMod(
                    identity + SPEEDS.size() * d.oneOf(List.of(-1, 1)) * d.from(1, 6), voices),
                d);
    return enrol(halves, SourceModel.Kind.SPEECH, identity, lookalike, dice);
  }

  private Enrollee enrolSound(int identity, Dice dice) {
    Voice crowd = babble(dice).voice();
    Halves halves = dice.chance(0.03) ? new Halves(crowd, crowd, crowd) : halves(dice);
    return enrol(halves, SourceModel.Kind.OTHER, identity, d -> lookalike(halves.heard(), d), dice);
  }

  /** Sounds with a pitch are the hardest to tell apart, and few of the recorded ones have one. */
  private Member lookalike(Voice enrolled, Dice dice) {
    if (dice.chance(0.35)) {
      return sound(dice);
    }
    Voice voice =
        dice.chance(0.55) ? synthesiser.mimic(enrolled, dice) : synthesiser.inventPitched(dice);
    return new Member(voice, voice, OptionalInt.empty());
  }

  private Enrollee enrol(
      Halves halves,
      SourceModel.Kind kind,
      int identity,
      Function<Dice, Member> lookalike,
      Dice dice) {
    long seed = dice.seed();
    Supplier<Clip> take = () -> HomeStudio.take(halves.rehearsed(), material, new Dice(seed, 0));
    return new Enrollee(
        new Member(halves.heard(), halves.origin(), OptionalInt.of(identity)),
        new Known(kind, OptionalInt.of(identity), Optional.of(take)),
        lookalike);
  }

  /**
   * A model of the very audio in the scene fits too well, and one of a few other seconds too badly.
   * Real enrolments of sounds lie between, so half are made each way.
   */
  private Halves halves(Dice dice) {
    if (material.sounds().isEmpty() || dice.chance(0.3)) {
      Voice voice = synthesiser.invent(dice);
      return new Halves(voice, voice, voice);
    }
    float[] recording = dice.oneOf(material.sounds());
    Excerpts all =
        new Excerpts(recording, dice.chance(0.5) ? 100 : 5 * (int) dice.scaleBetween(13, 30));
    Colouring colouring = Colouring.random(dice, material.rate(), dice.between(1, 6));
    boolean apart = dice.chance(0.5);
    double start = dice.chance(0.5) ? 0 : 0.5;
    return new Halves(
        (apart ? all.within(start, start + 0.5) : all).coloured(colouring),
        (apart ? all.within(0.5 - start, 1 - start) : all).coloured(colouring),
        recording);
  }
}
