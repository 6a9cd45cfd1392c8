package org.harken.lab;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.harken.Audio;
import org.harken.acoustics.Kemar;
import org.harken.api.SettingException;
import org.harken.io.Limits;
import org.harken.io.audio.Resampler;
import org.harken.io.room.Room;
import org.harken.lab.render.Course;
import org.harken.lab.render.Mixdown;
import org.harken.lab.render.Placement;
import org.harken.lab.render.Renderer;

/**
 * Makes a two-ear scene from dry recordings. All sources start at once, each at an RMS of 0.05.
 *
 * <pre>{@code
 * Audio scene = Rendering.in(Path.of("head.sofa")).source(talker, 30).source(alarm, -60).render();
 * }</pre>
 */
public final class Rendering {
  private final Optional<Path> room;
  private final List<Mixdown.Source> sources = new ArrayList<>();
  private Course head = Course.AHEAD;
  private int rate = 16_000;
  private Consumer<String> warnings = warning -> {};

  private Rendering(Optional<Path> room) {
    this.room = room;
  }

  /** Starts a scene with the responses of a SOFA file, or of a folder with an index.csv. */
  public static Rendering in(Path room) {
    return new Rendering(Optional.of(room));
  }

  /** Starts a scene with the bundled KEMAR head, in no room. */
  public static Rendering anechoic() {
    return new Rendering(Optional.empty());
  }

  /** Adds a source that stands still, so many degrees to the left. */
  public Rendering source(Audio dry, double degrees) {
    return source(dry, seconds -> degrees, 0);
  }

  /** Adds a source whose direction is a function of the time in seconds, louder by some dB. */
  public Rendering source(Audio dry, DoubleUnaryOperator degrees, double decibels) {
    IntStream.range(0, dry.channels())
        .forEach(i -> Limits.requireSamples(dry.channel(i), 0, dry.toString()));
    IntFunction<float[][]> channels =
        to ->
            IntStream.range(0, dry.channels())
                .mapToObj(i -> Resampler.resample(dry.channel(i), dry.sampleRate(), to))
                .toArray(float[][]::new);
    sources.add(
        new Mixdown.Source(dry.toString(), channels, seconds -> degrees::applyAsDouble, decibels));
    return this;
  }

  /** Adds a source as {@code harken render} writes it, such as {@code alarm.wav@-60,-6dB}. */
  public Rendering source(String placement) {
    sources.add(Placement.parse(placement).source(warning -> warnings.accept(warning)));
    return this;
  }

  /** Turns the head: its degrees to the left, as a function of the time in seconds. */
  public Rendering yaw(DoubleUnaryOperator degrees) {
    head = degrees::applyAsDouble;
    return this;
  }

  /** Sets the scene's rate in Hz, which is 16,000 otherwise. */
  public Rendering sampleRate(int hertz) {
    if (hertz < Limits.LOWEST_RATE || hertz > Limits.HIGHEST_RATE) {
      throw new SettingException(
          "the rate can't be %s; it takes %s to %s"
              .formatted(hertz, Limits.LOWEST_RATE, Limits.HIGHEST_RATE));
    }
    rate = hertz;
    return this;
  }

  /** Sets the receiver of warnings, such as that of a mirrored room. */
  public Rendering warnings(Consumer<String> receiver) {
    warnings = receiver;
    return this;
  }

  /** Returns the scene, with the room's tail. */
  public Audio render() {
    if (sources.isEmpty()) {
      throw new SettingException("there is nothing to render; add a source first");
    }
    Room responses =
        room.map(path -> Room.read(path, rate, warnings)).orElseGet(() -> Kemar.room(rate));
    return Audio.of(Mixdown.of(sources, new Renderer(responses, rate), head, warnings), rate);
  }
}
