package org.harken.lab.evaluate;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.harken.acoustics.Wall;
import org.harken.api.Azimuth;
import org.harken.api.Ears;
import org.harken.api.HarkenException;
import org.harken.io.room.Room;
import org.harken.lab.render.Course;
import org.harken.lab.render.Renderer;

/**
 * A room or head, with the directions that sources are put in.
 *
 * @param name what the tables call it
 * @param renderer plays sounds in it
 * @param directions all of them measured
 */
record Venue(String name, Renderer renderer, List<Azimuth> directions) {
  private static final int PAPER_STEP = 10;
  private static final int PAPER_DIRECTIONS = 19;

  static Venue of(String name, Room room, int rate) {
    return new Venue(name, new Renderer(room, rate), room.azimuths());
  }

  /** Returns this head beside a wall, with the sources on its open side. */
  Venue beside(Wall wall) {
    Room own = renderer.room();
    Function<Azimuth, Ears> nearest = azimuth -> own.near(azimuth, 180).orElseThrow();
    List<Azimuth> open =
        directions.stream().filter(at -> at.distanceTo(wall.direction()) >= 90).toList();
    Map<Azimuth, Ears> responses = Maps.toMap(open, at -> wall.addTo(nearest, at, renderer.rate()));
    return of(
        name + ", wall at " + Math.round(wall.direction().degrees()),
        Room.of(own.name(), responses, renderer.rate()),
        renderer.rate());
  }

  /** Keeps the paper's -90° to 90° in steps of 10°, or of another grid all that lies ahead. */
  Venue frontal() {
    List<Azimuth> ahead = directions.stream().filter(Venue::isAhead).toList();
    List<Azimuth> steps =
        ahead.stream()
            .filter(azimuth -> Math.abs(Math.IEEEremainder(azimuth.degrees(), PAPER_STEP)) < 0.01)
            .toList();
    if (ahead.isEmpty()) {
      throw new HarkenException(
          renderer.room().name() + " has no direction from -90 to 90 degrees; choose another room");
    }
    return new Venue(name, renderer, steps.size() == PAPER_DIRECTIONS ? steps : ahead);
  }

  /** Keeps the directions within some degrees of one. */
  Venue near(Azimuth middle, double degrees) {
    return new Venue(
        name,
        renderer,
        directions.stream().filter(at -> at.isWithin(degrees + 0.01, middle)).toList());
  }

  boolean reachesBehind() {
    return !directions.stream().allMatch(Venue::isAhead);
  }

  /** Draws a direction at least so many degrees from all that are taken. */
  Azimuth awayFrom(List<Azimuth> taken, double degrees, Random random) {
    List<Azimuth> free = free(taken, degrees);
    if (free.isEmpty()) {
      throw new HarkenException(
          "%s has too few directions to keep %s sources %s degrees apart; choose another room"
              .formatted(renderer.room().name(), taken.size() + 1, Math.round(degrees)));
    }
    return free.get(random.nextInt(free.size()));
  }

  /** Draws so many directions that are some degrees apart. */
  List<Azimuth> places(int count, double degrees, Random random) {
    List<Azimuth> places = new ArrayList<>();
    for (int tries = 0; places.size() < count; tries++) {
      // Early choices may leave no room in a narrow venue; only the last try lets that be an error.
      if (tries < 2000 && free(places, degrees).isEmpty()) {
        places.clear();
      }
      places.add(awayFrom(places, degrees, random));
    }
    return places;
  }

  /** Tells whether it has so many directions that are at least some degrees apart. */
  boolean seats(int count, double degrees) {
    List<Azimuth> taken = new ArrayList<>();
    while (!free(taken, degrees).isEmpty()) {
      taken.add(
          Collections.min(free(taken, degrees), Comparator.comparingDouble(Azimuth::degrees)));
    }
    return taken.size() >= count;
  }

  private List<Azimuth> free(List<Azimuth> taken, double degrees) {
    return directions.stream()
        .filter(
            azimuth -> taken.stream().noneMatch(other -> other.isWithin(degrees - 0.01, azimuth)))
        .toList();
  }

  /**
   * Tells whether a source can stand or walk anywhere ahead, for no direction there is far from a
   * response.
   */
  boolean isDense() {
    return IntStream.rangeClosed(-18, 18)
        .allMatch(i -> renderer.room().near(new Azimuth(5.0 * i), 1).isPresent());
  }

  /** Plays a sound, and cuts off the tail. */
  Ears play(float[] dry, Course course) {
    return renderer.play(dry, course).slice(0, dry.length);
  }

  private static boolean isAhead(Azimuth azimuth) {
    return azimuth.isWithin(90.01, new Azimuth(0));
  }
}
