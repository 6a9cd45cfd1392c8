package org.harken.lab.simulate;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.harken.api.SourceModel;
import org.harken.lab.scene.Mix;

/** Draws the sources of scenes: nameless ones, and a fixed company that can be enrolled. */
public final class Cast {
  private static final int ENROLLED_TALKERS = 300;
  private static final int ENROLLED_SOUNDS = 400;
  private static final int ENROLMENT_SECONDS = 12;

  /** Fits a source model to a dry recording. */
  @FunctionalInterface
  public interface Enrolling {
    /** Returns the model of a source of some kind. */
    SourceModel enrol(float[] dry, SourceModel.Kind kind);
  }

  /**
   * One source.
   *
   * @param voice as heard in scenes
   * @param origin the recording that it was made from, or itself; one scene holds no origin twice
   * @param model enrols it when first asked
   */
  record Member(Voice voice, Object origin, Supplier<SourceModel> model) {}

  private final Material material;
  private final Synthesiser synthesiser;
  private final Enrolling enrolling;
  private final List<Supplier<Member>> talkers;
  private final List<Supplier<Member>> sounds;

  /** Nobody is enrolled until a scene needs them. */
  public Cast(Material material, Enrolling enrolling, long seed) {
    this.material = material;
    this.enrolling = enrolling;
    synthesiser = new Synthesiser(material.rate());
    talkers = company(ENROLLED_TALKERS, seed, this::talker);
    sounds = company(ENROLLED_SOUNDS, ~seed, this::sound);
  }

  private static List<Supplier<Member>> company(int size, long seed, Function<Dice, Member> maker) {
    return IntStream.range(0, size)
        .<Supplier<Member>>mapToObj(i -> Suppliers.memoize(() -> maker.apply(new Dice(seed, i))))
        .toList();
  }

  Member enrolledTalker(Dice dice) {
    return dice.oneOf(talkers).get();
  }

  Member enrolledSound(Dice dice) {
    return dice.oneOf(sounds).get();
  }

  Member talker(Dice dice) {
    float[] recording = dice.oneOf(material.talkers());
    Excerpts all = new Excerpts(recording, 100 + 2 * dice.from(-5, 7));
    return recorded(
        all, recording, Colouring.random(dice, material.rate(), 3), SourceModel.Kind.SPEECH, dice);
  }

  /** Returns a recorded or invented sound that is not speech. */
  Member sound(Dice dice) {
    if (material.sounds().isEmpty() || dice.chance(0.5)) {
      Voice voice = synthesiser.invent(dice);
      return member(voice, voice, voice, SourceModel.Kind.OTHER, dice);
    }
    float[] recording = dice.oneOf(material.sounds());
    int speed = dice.chance(0.3) ? 100 : 5 * (int) dice.scaleBetween(12, 32);
    double share = dice.between(0.3, 1);
    double from = dice.between(0, 1 - share);
    Excerpts part = new Excerpts(recording, speed).within(from, from + share);
    return recorded(
        part,
        recording,
        Colouring.random(dice, material.rate(), dice.between(1, 7)),
        SourceModel.Kind.OTHER,
        dice);
  }

  /** Returns so many talkers at once, from one place. */
  Member babble(int count, Dice dice) {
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
    return member(voice, voice, voice, SourceModel.Kind.OTHER, dice);
  }

  /**
   * A model of the very audio in the scene fits too well, and one of a few other seconds too badly.
   * Real enrolments lie between, so half are made each way.
   */
  private Member recorded(
      Excerpts all, Object origin, Colouring colouring, SourceModel.Kind kind, Dice dice) {
    boolean apart = dice.chance(0.5);
    double start = dice.chance(0.5) ? 0 : 0.5;
    Voice voice = apart ? all.within(start, start + 0.5) : all;
    Voice rehearsal = apart ? all.within(0.5 - start, 1 - start) : all;
    return member(voice.coloured(colouring), rehearsal.coloured(colouring), origin, kind, dice);
  }

  private Member member(
      Voice voice, Voice rehearsal, Object origin, SourceModel.Kind kind, Dice dice) {
    Dice own = new Dice(dice.seed(), 0);
    return new Member(
        voice,
        origin,
        Suppliers.memoize(
            () -> enrolling.enrol(rehearsal.play(ENROLMENT_SECONDS * material.rate(), own), kind)));
  }
}
