package org.harken.lab.evaluate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.harken.acoustics.Dice;
import org.harken.api.Azimuth;

/** All that sounds in a scene besides the target. */
sealed interface Interference {

  /**
   * A dry sound in its place.
   *
   * @param dry at any level
   * @param azimuth in the room's frame
   */
  record Source(float[] dry, Azimuth azimuth) {}

  /** Returns what the tables call it. */
  String name();

  /** Draws the sources, so many degrees or more from the target and from each other. */
  List<Source> draw(Venue venue, Azimuth target, double apart, int length, Random random);

  /** Returns the masker, if there is always the same one alone. */
  default Optional<Sound> only() {
    return Optional.empty();
  }

  /** Returns a backdrop of nothing. */
  static Interference silence() {
    return new Maskers("none", List.of(), 0);
  }

  /** Returns a backdrop of one masker for each sound. */
  static List<Interference> each(List<Sound> sounds) {
    return sounds.stream()
        .<Interference>map(sound -> new Maskers(sound.name(), List.of(sound), 1))
        .toList();
  }

  /** Returns a backdrop of so many different maskers at once, if there are enough. */
  static List<Interference> several(List<Sound> sounds, int count) {
    return sounds.size() < count
        ? List.of()
        : List.of(new Maskers(count + " at once", sounds, count));
  }

  /** So many different sounds out of a pool, each in a place of its own. */
  record Maskers(String name, List<Sound> pool, int count) implements Interference {
    @Override
    public List<Source> draw(Venue venue, Azimuth target, double apart, int length, Random random) {
      List<Sound> left = new ArrayList<>(pool);
      List<Azimuth> taken = new ArrayList<>(List.of(target));
      List<Source> sources = new ArrayList<>();
      while (sources.size() < count) {
        Azimuth azimuth = venue.awayFrom(taken, apart, random);
        taken.add(azimuth);
        sources.add(
            new Source(left.remove(random.nextInt(left.size())).excerpt(length, random), azimuth));
      }
      return sources;
    }

    @Override
    public Optional<Sound> only() {
      return pool.size() == 1 ? Optional.of(pool.get(0)) : Optional.empty();
    }
  }

  /** A different talker from each of some directions, which are spread evenly. */
  record Babble(Sound talkers) implements Interference {
    private static final int TALKERS = 8;

    @Override
    public String name() {
      return "babble all round";
    }

    @Override
    public List<Source> draw(Venue venue, Azimuth target, double apart, int length, Random random) {
      List<Azimuth> all =
          venue.directions().stream().sorted(Comparator.comparingDouble(Azimuth::degrees)).toList();
      double offset = random.nextDouble();
      return IntStream.range(0, TALKERS)
          .mapToObj(
              i ->
                  new Source(
                      talkers.excerpt(length, random),
                      all.get((int) ((i + offset) * all.size() / TALKERS))))
          .toList();
    }
  }

  /** Independent white noise from each of the venue's directions. */
  record Diffuse() implements Interference {
    @Override
    public String name() {
      return "diffuse";
    }

    @Override
    public List<Source> draw(Venue venue, Azimuth target, double apart, int length, Random random) {
      List<Source> sources = new ArrayList<>();
      for (Azimuth azimuth : venue.directions()) {
        sources.add(new Source(Dice.noise(length, random), azimuth));
      }
      return sources;
    }
  }
}
