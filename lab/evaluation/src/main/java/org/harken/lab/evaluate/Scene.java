package org.harken.lab.evaluate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.SplittableRandom;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.harken.acoustics.Mix;
import org.harken.api.Azimuth;
import org.harken.api.Ears;
import org.harken.lab.render.Course;

/**
 * One draw from a recipe. It holds no audio, and renders the same each time.
 *
 * @param number counted from 1 in its condition
 * @param recipe what it is made of
 * @param take how many scenes of the recipe came before
 * @param seed the experiment's
 * @param seconds after which a sentence is cut off
 */
record Scene(int number, Recipe recipe, int take, long seed, double seconds) {
  /** So many seconds that no sentence is cut off. */
  static final double WHOLE = Double.POSITIVE_INFINITY;

  /** A longer test file is no sentence, and gives an excerpt. */
  private static final int LONGEST_SENTENCE_SECONDS = 8;

  private static final int EXCERPT_SECONDS = 2;
  private static final double APART_DEGREES = 10;

  /**
   * Tracking is judged within 10°, and neither the masker nor the last place may pass for right.
   */
  private static final double WANDERING_APART_DEGREES = 25;

  Recording render() {
    Venue venue = recipe.venue();
    Random random = random(take);
    int firstFile = random(~take).nextInt(recipe.target().tests().size());
    List<Voice> voices =
        new Talkers(recipe.target(), venue, random, firstFile).voices(recipe.script(), take);
    if (!voices.isEmpty()) {
      return Recording.of(label(sentence(), List.of()), rate(), voices);
    }
    Azimuth azimuth = shuffled(venue.directions()).get(take % venue.directions().size());
    Path sentence = sentence();
    Degradation degradation = recipe.degradation();
    float[] said = degradation.said(dry(sentence, random), rate());
    float[] dry = Arrays.copyOf(said, degradation.length(said.length, rate()));
    boolean wanders = recipe.script() == Script.WANDERING;
    List<Interference.Source> maskers =
        recipe
            .interference()
            .draw(
                venue,
                azimuth,
                wanders ? WANDERING_APART_DEGREES : APART_DEGREES,
                said.length,
                random);
    List<Azimuth> taken = maskers.stream().map(Interference.Source::azimuth).toList();
    Course course = wanders ? wandering(azimuth, taken, random) : Course.fixed(azimuth.degrees());
    Course head =
        recipe.script() == Script.HEAD_TURN
            ? turn((double) dry.length / rate(), random)
            : Course.AHEAD;

    Ears rest = Ears.silence(dry.length);
    for (Interference.Source masker : maskers) {
      float[] levelled =
          degradation.masker(
              masker.dry(), -recipe.ratio() - 10 * Math.log10(maskers.size()), rate());
      Mix.add(
          venue.play(levelled, Course.fixed(masker.azimuth().degrees()).seenFrom(head)),
          1,
          rest,
          0);
    }
    Optional<Course> truth =
        recipe.script() == Script.ABSENT ? Optional.empty() : Optional.of(course);
    Ears target =
        truth
            .map(known -> venue.play(dry, known.seenFrom(head)))
            .orElseGet(() -> Ears.silence(dry.length));
    return degradation.recorded(
        new Recording(label(sentence, taken), rate(), target, rest, truth, head, List.of()),
        random);
  }

  /**
   * Sentences and directions both advance with each take, and slip by one before a pair repeats.
   */
  private Path sentence() {
    List<Path> sentences = shuffled(recipe.target().tests());
    int period = ArithmeticUtils.lcm(sentences.size(), recipe.venue().directions().size());
    return sentences.get((take + take / period) % sentences.size());
  }

  private float[] dry(Path sentence, Random random) {
    Sound target = recipe.target();
    int stay = Script.STAY_SECONDS * rate();
    return switch (recipe.script()) {
      case WANDERING -> Mix.atLevel(target.excerpt(Script.PLACES * stay, random), 0);
      case LONG_SENTENCE -> Mix.atLevel(target.excerpt(stay, random), 0);
      case STOPPING -> Arrays.copyOf(Mix.atLevel(target.excerpt(stay, random), 0), 2 * stay);
      default -> {
        float[] whole = target.samples(sentence);
        int start = random.nextInt(Math.max(1, whole.length - EXCERPT_SECONDS * rate()));
        boolean isSentence = whole.length <= LONGEST_SENTENCE_SECONDS * rate();
        float[] said =
            isSentence ? whole : Arrays.copyOfRange(whole, start, start + EXCERPT_SECONDS * rate());
        yield Mix.atLevel(Arrays.copyOf(said, (int) Math.min(said.length, seconds * rate())), 0);
      }
    };
  }

  private Course wandering(Azimuth first, List<Azimuth> maskers, Random random) {
    List<Azimuth> places = new ArrayList<>(List.of(first));
    while (places.size() < Script.PLACES) {
      List<Azimuth> taken = new ArrayList<>(maskers);
      taken.add(places.get(places.size() - 1));
      places.add(recipe.venue().awayFrom(taken, WANDERING_APART_DEGREES, random));
    }
    return time ->
        places.get(Math.min(Script.PLACES - 1, (int) (time / Script.STAY_SECONDS))).degrees();
  }

  /**
   * The turn is centred on straight ahead, so front and back mean what they do for a still head.
   */
  private static Course turn(double seconds, Random random) {
    double half = (random.nextBoolean() ? 0.5 : -0.5) * Script.TURN_DEGREES;
    return Course.sweep(-half, half, 0.25 * seconds, 0.75 * seconds);
  }

  private Label label(Path sentence, List<Azimuth> maskers) {
    boolean oneSentence = recipe.script() == Script.SENTENCE || recipe.script() == Script.HEAD_TURN;
    return new Label(
        number,
        recipe.row(),
        recipe.target().name(),
        oneSentence ? String.valueOf(sentence.getFileName()) : "",
        recipe.interference().name(),
        recipe.venue().name(),
        maskers.isEmpty() ? OptionalInt.empty() : OptionalInt.of(recipe.ratio()),
        maskers);
  }

  /** The order is the same for all takes of a recipe. */
  private <T> List<T> shuffled(List<T> items) {
    List<T> shuffled = new ArrayList<>(items);
    Collections.shuffle(shuffled, random(-1));
    return shuffled;
  }

  private Random random(int draw) {
    long cell = new SplittableRandom(seed).nextLong() + recipe.factors().hashCode();
    return new Random(
        new SplittableRandom(new SplittableRandom(cell).nextLong() + draw).nextLong());
  }

  private int rate() {
    return recipe.venue().renderer().rate();
  }
}
