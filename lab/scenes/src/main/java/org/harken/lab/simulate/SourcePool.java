package org.harken.lab.simulate;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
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

/** Draws the sources of scenes: nameless ones, and a fixed set that can be enrolled. */
public final class SourcePool {
  /** A talker at another speed is another person, with another pitch and throat. */
  private static final List<Integer> SPEEDS = List.of(85, 92, 100, 108, 117);

  private static final int TAKES_OF_A_VOICE = 3;
  private static final int MOST_ENROLLED_TALKERS = 2400;
  private static final int ENROLLED_SOUNDS = 900;

  /** An enrolled talker's recording is halved, and each half must be more than a few words. */
  private static final int SECONDS_TO_ENROL = 7;

  /**
   * One source.
   *
   * @param voice as heard in scenes
   * @param origin the recording that it was made from, or itself; one scene holds no origin twice
   * @param identity the number of its voice, if that recurs
   */
  record Source(Emitter voice, Object origin, OptionalInt identity) {}

  /** A source with its enrolment, and the way to draw another that is much like it. */
  record EnrolledSource(Source source, KnownSource known, Function<Dice, Source> lookalike) {}

  /** What is heard of a source in scenes, and what in its enrolment. */
  private record Halves(Emitter heard, Emitter rehearsed, Object origin) {}

  private final Material material;
  private final Synthesiser synthesiser;
  private final Vocoder vocoder;
  private final long seed;
  private final int voices;
  private final List<Supplier<EnrolledSource>> talkers;
  private final List<Supplier<EnrolledSource>> sounds;

  /** Nobody is made until a scene needs them. */
  public SourcePool(Material material, long seed) {
    this.material = material;
    synthesiser = new Synthesiser(material.rate());
    voices = material.talkers().size() * SPEEDS.size();
    this.seed = seed;
    vocoder = new Vocoder(material.rate());
    List<Integer> enrollable = enrollable();
    talkers =
        company(
            Math.min(MOST_ENROLLED_TALKERS, TAKES_OF_A_VOICE * enrollable.size()),
            i -> enrolTalker(new Dice(seed, -i).oneOf(enrollable), new Dice(seed, i)));
    sounds = company(ENROLLED_SOUNDS, i -> enrolSound(voices + i, new Dice(~seed, i)));
  }

  /** Returns the voices with enough speech, or all if none has. */
  private List<Integer> enrollable() {
    List<Integer> all = IntStream.range(0, voices).boxed().toList();
    List<Integer> talkative =
        all.stream()
            .filter(voice -> recording(voice).length >= SECONDS_TO_ENROL * material.rate())
            .toList();
    return talkative.isEmpty() ? all : talkative;
  }

  private float[] recording(int identity) {
    return material.talkers().get(identity / SPEEDS.size());
  }

  long seed() {
    return seed;
  }

  private static List<Supplier<EnrolledSource>> company(
      int size, IntFunction<EnrolledSource> maker) {
    return IntStream.range(0, size)
        .<Supplier<EnrolledSource>>mapToObj(i -> Suppliers.memoize(() -> maker.apply(i)))
        .toList();
  }

  EnrolledSource enrolledTalker(Dice dice) {
    return dice.oneOf(talkers).get();
  }

  EnrolledSource enrolledSound(Dice dice) {
    return dice.oneOf(sounds).get();
  }

  /** Returns any talker, who now and then shouts or whispers. */
  Source talker(Dice dice) {
    Source calm = talker(dice.from(0, voices - 1), dice);
    if (dice.chance(0.92)) {
      return calm;
    }
    Emitter voice =
        dice.chance(0.62) ? vocoder.shout(calm.voice(), dice) : vocoder.whisper(calm.voice(), dice);
    return new Source(voice, calm.origin(), OptionalInt.empty());
  }

  /** Returns a few sounds from one place. Files that are listed together tend to be of one kind. */
  Source ensemble(Dice dice) {
    List<float[]> recordings = material.sounds();
    int first = dice.from(0, recordings.size());
    List<Emitter> players = new ArrayList<>();
    for (int i = dice.from(2, 5); i > 0; i--) {
      players.add(
          recordings.isEmpty() || dice.chance(0.2)
              ? synthesiser.inventPitched(dice)
              : new Excerpts(recordings.get((first + dice.from(0, 80)) % recordings.size()), 100));
    }
    Emitter together =
        (length, playing) -> {
          float[] sum = new float[length];
          players.forEach(
              one -> Mix.add(Mix.atLevel(one.play(length, playing), playing.normal(3)), 1, sum, 0));
          return sum;
        };
    Emitter voice = together.coloured(Colouring.random(dice, material.rate(), 4));
    return new Source(voice, voice, OptionalInt.empty());
  }

  /** Returns a recorded or invented sound that is not speech. */
  Source sound(Dice dice) {
    Halves sound = halves(dice);
    return new Source(sound.heard(), sound.origin(), OptionalInt.empty());
  }

  /** Returns so many talkers at once, from one place, that none can be followed. */
  Source babble(Dice dice) {
    int count = (int) dice.scaleBetween(8, 33);
    Emitter crowd =
        (length, playing) -> {
          float[] sum = new float[length];
          for (int i = 0; i < count; i++) {
            float[] one =
                new Excerpts(playing.oneOf(material.talkers()), 100).play(length, playing);
            Mix.add(one, Mix.gain(playing.normal(1.5)), sum, 0);
          }
          return sum;
        };
    Emitter voice = crowd.coloured(Colouring.random(dice, material.rate(), 2));
    return new Source(voice, voice, OptionalInt.empty());
  }

  private Source talker(int identity, Dice dice) {
    Excerpts speech = speech(identity, dice);
    return new Source(
        speech.coloured(Colouring.random(dice, material.rate(), 3)),
        speech.samples(),
        OptionalInt.of(identity));
  }

  /** Nobody speaks at quite the same pitch twice. */
  private Excerpts speech(int identity, Dice dice) {
    return new Excerpts(
        recording(identity), SPEEDS.get(identity % SPEEDS.size()) + dice.from(-1, 1));
  }

  private EnrolledSource enrolTalker(int identity, Dice dice) {
    double start = dice.chance(0.5) ? 0 : 0.5;
    Excerpts heard = speech(identity, dice).within(start, start + 0.5);
    Colouring colouring = Colouring.random(dice, material.rate(), 3);
    Halves halves =
        new Halves(
            heard.coloured(colouring),
            speech(identity, dice).within(0.5 - start, 1 - start).coloured(colouring),
            heard.samples());
    // Files that are listed together tend to come from one studio, and to say the same things.
    Function<Dice, Source> lookalike =
        d ->
            talker(
                Math.floorMod(
                    identity + SPEEDS.size() * d.oneOf(List.of(-1, 1)) * d.from(1, 6), voices),
                d);
    return enrol(halves, SourceModel.Kind.SPEECH, identity, lookalike, dice);
  }

  private EnrolledSource enrolSound(int identity, Dice dice) {
    Emitter crowd = babble(dice).voice();
    Halves halves = dice.chance(0.03) ? new Halves(crowd, crowd, crowd) : halves(dice);
    return enrol(halves, SourceModel.Kind.OTHER, identity, d -> lookalike(halves.heard(), d), dice);
  }

  /** Sounds with a pitch are the hardest to tell apart, and few of the recorded ones have one. */
  private Source lookalike(Emitter enrolled, Dice dice) {
    if (dice.chance(0.35)) {
      return sound(dice);
    }
    Emitter voice =
        dice.chance(0.55) ? synthesiser.mimic(enrolled, dice) : synthesiser.inventPitched(dice);
    return new Source(voice, voice, OptionalInt.empty());
  }

  private EnrolledSource enrol(
      Halves halves,
      SourceModel.Kind kind,
      int identity,
      Function<Dice, Source> lookalike,
      Dice dice) {
    long own = dice.seed();
    Supplier<Clip> take =
        () -> EnrolmentRecorder.take(halves.rehearsed(), material, new Dice(own, 0));
    return new EnrolledSource(
        new Source(halves.heard(), halves.origin(), OptionalInt.of(identity)),
        new KnownSource(kind, OptionalInt.of(identity), Optional.of(take)),
        lookalike);
  }

  /**
   * A model of the very audio in the scene fits too well, and one of a few other seconds too badly.
   * Real enrolments of sounds lie between, so half are made each way.
   */
  private Halves halves(Dice dice) {
    if (material.sounds().isEmpty() || dice.chance(0.25)) {
      Emitter voice = synthesiser.invent(dice);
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
