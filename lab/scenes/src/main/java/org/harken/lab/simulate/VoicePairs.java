package org.harken.lab.simulate;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.harken.acoustics.Band;
import org.harken.acoustics.Colouring;
import org.harken.acoustics.Convolution;
import org.harken.acoustics.Dice;
import org.harken.acoustics.Head;
import org.harken.acoustics.Listener;
import org.harken.acoustics.Mix;
import org.harken.acoustics.Pauses;
import org.harken.acoustics.Rooms;
import org.harken.acoustics.ShortTimeFourier;
import org.harken.acoustics.Space;
import org.harken.api.Azimuth;
import org.harken.api.Ears;
import org.harken.api.Voice;
import org.harken.api.VoicePair;
import org.harken.api.VoicePrint;
import org.harken.io.audio.Resampler;

/** Makes the pairs that a voice learns from: speech as the better ear hears it, with no pauses. */
public final class VoicePairs {
  private static final int RATE = Voice.SAMPLE_RATE;
  private static final int ROOMS = 400;
  private static final int MASK_FRAME = RATE / 50;
  private static final double PIECE_SECONDS = 2;

  /** A talker with less speech can't give two pieces that have nothing in common. */
  private static final double SECONDS_TO_JUDGE = 8;

  private final List<float[]> talkers;
  private final List<float[]> sounds;
  private final List<Integer> longTalkers;
  private final IntFunction<Ears> rooms;

  /** Takes material at the rate of voices. */
  public VoicePairs(Material material, long seed) {
    talkers =
        material.talkers().parallelStream().map(talker -> Pauses.cutFrom(talker, RATE)).toList();
    sounds = material.sounds();
    List<Integer> all = IntStream.range(0, talkers.size()).boxed().toList();
    List<Integer> enough =
        all.stream().filter(i -> talkers.get(i).length >= SECONDS_TO_JUDGE * RATE).toList();
    longTalkers = enough.size() > 1 ? enough : all;
    Map<Integer, Ears> made = new ConcurrentHashMap<>();
    rooms =
        index -> made.computeIfAbsent(index, key -> room(material.heads(), new Dice(~seed, key)));
  }

  /** Returns a pair to learn from. A talker at another speed counts as another person. */
  public VoicePair toLearn(Dice dice, Optional<Function<float[], VoicePrint>> teacher) {
    int talker = dice.chance(0.3) ? dice.oneOf(longTalkers) : dice.from(0, talkers.size() - 1);
    Excerpts voice =
        new Excerpts(talkers.get(talker), 100 + 4 * (dice.from(-2, 2) + dice.from(-2, 2)));
    float[] first = voice.play(samples(PIECE_SECONDS), dice);
    float[] second = voice.play(samples(PIECE_SECONDS), dice);
    return new VoicePair(
        talker,
        heard(first, dice),
        heard(second, dice),
        teacher.map(print -> print.apply(Resampler.joined(List.of(first, second)))));
  }

  /** Returns a pair to be judged on: a long piece, and a short one from later in the recording. */
  public VoicePair toJudge(Dice dice) {
    int talker = dice.oneOf(longTalkers);
    Excerpts voice = new Excerpts(talkers.get(talker), 100);
    return new VoicePair(
        talker,
        heard(atMost(dice.scaleBetween(1.5, 20), voice.within(0, 0.6), dice), dice),
        heard(atMost(dice.scaleBetween(0.4, 6), voice.within(0.6, 1), dice), dice),
        Optional.empty());
  }

  private static float[] atMost(double seconds, Excerpts voice, Dice dice) {
    int length = Math.min(samples(seconds), voice.size());
    return voice.play(Math.max(Voice.LEAST_SAMPLES, length), dice);
  }

  /** Most talkers have a microphone of their own, which must not be what is learned. */
  private float[] heard(float[] clean, Dice dice) {
    float[] sound = Mix.atLevel(clean, 0);
    if (dice.chance(0.15)) {
      add(
          new Excerpts(dice.oneOf(talkers), 100).play(sound.length, dice),
          dice.between(-22, -7),
          sound);
    }
    if (!sounds.isEmpty() && dice.chance(0.35)) {
      add(
          new Excerpts(dice.oneOf(sounds), 100).play(sound.length, dice),
          dice.between(-25, -4),
          sound);
    }
    if (dice.chance(0.8)) {
      Ears ears = Convolution.of(sound, rooms.apply(dice.from(1, ROOMS))).slice(0, sound.length);
      sound =
          Mix.atLevel(Mix.rms(ears.left()) > Mix.rms(ears.right()) ? ears.left() : ears.right(), 0);
    }
    if (dice.chance(0.25)) {
      sound = unmixed(sound, dice);
    }
    Colouring rumble =
        new Colouring(List.of(new Colouring.Peak(200.0 / RATE, 0.2, dice.between(0, 25))));
    add(rumble.apply(dice.noise(sound.length)), dice.between(-55, -12), sound);
    Colouring.random(dice, RATE, 3).apply(sound);
    return dice.chance(0.06) ? Band.random(dice, RATE).apply(sound) : sound;
  }

  /**
   * A voice is often heard beside another sound, through shares that are rough and partly wrong.
   */
  private float[] unmixed(float[] voice, Dice dice) {
    List<float[]> pool = sounds.isEmpty() || dice.chance(0.6) ? talkers : sounds;
    float[] other =
        Mix.atLevel(
            new Excerpts(dice.oneOf(pool), 100).play(voice.length, dice), dice.between(-14, 1));
    double doubt = dice.between(0.5, 2);
    return ShortTimeFourier.filter(
            new Ears(voice, other),
            MASK_FRAME,
            (own, rest) -> {
              for (int from = 0, to; from < own.length; from = to) {
                to = Math.min(own.length, from + 2 * (2 + from / 16));
                double against =
                    (Mix.rms(Arrays.copyOfRange(rest, from, to)) + 1e-9)
                        / (Mix.rms(Arrays.copyOfRange(own, from, to)) + 1e-9);
                double gain =
                    Math.max(
                        0.15,
                        1 / (1 + Math.exp(dice.normal(doubt) - 0.5) * Math.pow(against, 1.5)));
                for (int i = from; i < to; i++) {
                  own[i] = (float) (gain * (own[i] + rest[i]));
                }
              }
            })
        .left();
  }

  private static void add(float[] other, double decibels, float[] sum) {
    Mix.add(Mix.atLevel(other, decibels), 1, sum, 0);
  }

  private static Ears room(List<Head> heads, Dice dice) {
    Listener listener = Listener.random(heads, dice);
    Azimuth azimuth = new Azimuth(dice.between(0, 360));
    Ears response = Space.ordinary(dice).reverberation(listener, azimuth, dice);
    Mix.add(Rooms.direct(listener, azimuth), 1, response, 0);
    // The rest lies under the next words, and would double the work.
    return response.slice(0, Math.min(response.length(), RATE / 2));
  }

  private static int samples(double seconds) {
    return (int) (seconds * RATE);
  }
}
