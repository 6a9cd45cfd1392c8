package org.harken.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.harken.Harken;
import org.harken.Localisation;
import org.harken.api.Ears;
import org.harken.api.Stage;
import org.harken.host.PluginHost;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddingTest {
  @TempDir Path folder;

  @Test
  void oneHarkenGivesManyThreadsWhatItGivesOne() throws Exception {
    List<Ears> sounds = IntStream.range(0, 12).mapToObj(i -> Sounds.from(30 * i, 5)).toList();
    ExecutorService threads = Executors.newFixedThreadPool(6);
    try (Harken harken = Harken.builder().build()) {
      List<Callable<Localisation>> tasks =
          sounds.stream()
              .<Callable<Localisation>>map(sound -> () -> harken.locate(sound, Sounds.RATE))
              .toList();
      List<Future<Localisation>> together = threads.invokeAll(tasks);

      for (int i = 0; i < tasks.size(); i++) {
        assertThat(together.get(i).get().belief().probabilities())
            .containsExactly(tasks.get(i).call().belief().probabilities(), within(1e-4));
      }
    } finally {
      threads.shutdown();
    }
  }

  @Test
  void felixStartsWithTheFirstJarAndClosingReleasesAll() throws Exception {
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    PluginHost host = PluginHost.watch(folder, report -> {});
    Harken harken = Harken.builder().config("baseline").plugins(host).build();
    assertThat(threadsSince(before)).noneMatch(thread -> thread.getName().startsWith("Felix"));

    Jar.of(Build.classes("examples/plugin")).writeTo(folder.resolve("onsets.jar"));
    host.scan();
    harken.set("weighting", "onsets");
    harken.locate(Ears.silence(Sounds.RATE), Sounds.RATE);
    Collector plugins = new Collector();
    harken.plugins().stream()
        .filter(offer -> offer.origin().equals("onsets.jar"))
        .forEach(offer -> plugins.watchLoaderOf(offer.plugin()));
    List<Thread> started = threadsSince(before);
    assertThat(started)
        .allMatch(Thread::isDaemon)
        .anyMatch(thread -> thread.getName().startsWith("Felix"));

    harken.close();

    for (Thread thread : started) {
      thread.join(30_000);
    }
    assertThat(started).noneMatch(Thread::isAlive);
    assertThat(plugins.survivors()).isEmpty();
    assertThatThrownBy(() -> harken.tracker(Sounds.RATE)).hasMessage("this Harken is closed");
  }

  private static List<Thread> threadsSince(Set<Thread> before) {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> !before.contains(thread))
        .toList();
  }

  @Test
  void aPluginFindsItsOwnProvidersAndLogsThroughSlf4j() throws Exception {
    String plugin =
        """
    package their;
    import org.harken.api.*;
    public class Logging implements WeightingPlugin, Runnable {
      public String name() { return "logging"; }
      public void run() { org.slf4j.LoggerFactory.getLogger("their").info("prepared"); }
      public Blueprint<Weighting> prepare(Setup setup) {
        java.util.ServiceLoader.load(Runnable.class).findFirst().orElseThrow().run();
        return Blueprint.stateless(setup, (window, earlier, adaptation) -> earlier);
      }
    }
    """;
    Files.copy(Build.module("org.slf4j"), folder.resolve("slf4j-api.jar"));
    Jar.EMPTY
        .compiling(plugin)
        .offering(Stage.WEIGHTING, "their.Logging")
        .with("META-INF/services/java.lang.Runnable", "their.Logging")
        .writeTo(folder.resolve("logging.jar"));
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    List<String> reports = new ArrayList<>();

    try (Harken harken =
        Harken.builder()
            .config("paper")
            .set("weighting", "logging")
            .plugins(PluginHost.watch(folder, reports::add))
            .build()) {
      assertThat(harken.locate(Sounds.from(30, 5), Sounds.RATE).present()).isTrue();
    }

    assertThat(reports).noneMatch(report -> report.contains("it needs"));
    assertThat(Thread.currentThread().getContextClassLoader()).isSameAs(before);
  }
}
