package org.harken.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.harken.Harken;
import org.harken.Observation;
import org.harken.Tracker;
import org.harken.api.Ears;
import org.harken.api.Stage;
import org.harken.host.PluginHost;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManySwapsTest {
  private static final int SWAPS = 200;

  /**
   * Each frame gets a sample of every band, which identifies it, and in band 0 the jar's version.
   */
  private static final String SAMPLER =
      """
      package mine;
      import org.harken.api.*;
      public class Sampler implements SpectrumPlugin {
        public String name() { return "sampler"; }
        public Blueprint<Spectrum> prepare(Setup setup) {
          int version = new java.util.Scanner(Sampler.class.getResourceAsStream("version")).nextInt();
          return new Blueprint<>(setup.layout(), () -> {
            Framer framer = new Framer(setup.layout());
            return block -> new Ratemap(framer.push(block, frame -> {
              float[] sample = java.util.Arrays.copyOf(frame.left(), frame.bands());
              sample[0] = version;
              return sample;
            }).toArray(float[][]::new));
          });
        }
      }""";

  @TempDir Path folder;

  @Test
  void twoHundredSwapsLoseNoFrameAndLeaveNoClassLoader() throws Exception {
    Jar sampler = Jar.EMPTY.compiling(SAMPLER).offering(Stage.SPECTRUM, "mine.Sampler");
    Path file = sampler.with("mine/version", "0").writeTo(folder.resolve("sampler.jar"));
    Ears sound = Sounds.from(-40, SWAPS + 1);
    List<String> reports = new CopyOnWriteArrayList<>();
    PluginHost host = PluginHost.watch(folder, reports::add);
    Collector replaced = new Collector();

    try (Harken harken =
        Harken.builder()
            .config("baseline")
            .set("window", "0.2")
            .set("spectrum", "sampler")
            .plugins(host)
            .build()) {
      List<float[]> unswapped = new ArrayList<>();
      follow(harken, unswapped).push(sound);

      List<float[]> frames = new ArrayList<>();
      Tracker tracker = follow(harken, frames);
      tracker.push(Sounds.step(sound, 0));
      for (int version = 1; version <= SWAPS; version++) {
        harken.plugins().stream()
            .filter(offer -> offer.origin().equals("sampler.jar"))
            .forEach(offer -> replaced.watchLoaderOf(offer.plugin()));
        sampler.with("mine/version", String.valueOf(version)).writeTo(file);
        host.scan();
        tracker.push(Sounds.step(sound, version));
      }

      assertThat(reports).isEmpty();
      assertThat(frames).hasSize((int) harken.layout().frames(sound.length()));
      assertThat(frames.stream().map(frame -> (int) frame[0]).distinct())
          .containsExactlyElementsOf(IntStream.rangeClosed(0, SWAPS).boxed().toList());
      frames.forEach(frame -> frame[0] = 0);
      assertThat(frames).containsExactlyElementsOf(unswapped);
      assertThat(replaced.survivors()).isEmpty();
      // The stream was alive all the while, and so were any references that it holds.
      assertThat(tracker.push(Sounds.step(sound, 0))).hasSize(1);
    }
  }

  /** Opens a stream that adds each of its frames to a list once. */
  private static Tracker follow(Harken harken, List<float[]> frames) {
    Tracker tracker = harken.tracker(Sounds.RATE);
    tracker.observe(
        (Observation seen) ->
            Arrays.stream(seen.window().ratemap().values())
                .skip(frames.size() - seen.firstFrame())
                .forEach(frame -> frames.add(frame.clone())));
    return tracker;
  }
}
