package org.harken.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.harken.Audio;
import org.harken.Harken;
import org.harken.Localisation;
import org.harken.Observation;
import org.harken.Tracker;
import org.harken.api.Azimuth;
import org.harken.api.Ears;
import org.harken.api.Offer;
import org.harken.api.Plugin;
import org.harken.api.Stage;
import org.harken.host.PluginHost;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A stream runs on twins of the paper's plugins, and something is swapped half way. */
class SwapTest {
  private static final int STEPS = 8;
  private static final Ears SOUND = Sounds.from(30, STEPS);

  @TempDir Path folder;
  private final Map<Stage, Twin> twins = new EnumMap<>(Stage.class);

  private Harken.Builder onTwins() {
    Harken.Builder builder = Harken.builder().config("paper").set("window", "0.2");
    for (Stage stage : Twin.PAPER.keySet()) {
      twins.put(stage, new Twin(stage, "first", output -> output));
      builder.plugin(twins.get(stage).plugin()).set(stage.toString(), "first");
    }
    return builder;
  }

  private interface Swap {
    void run() throws Exception;
  }

  private static List<Observation> track(Harken harken, Swap halfWay) throws Exception {
    List<Observation> seen = new ArrayList<>();
    Tracker tracker = harken.tracker(Sounds.RATE);
    tracker.observe(seen::add);
    // The swap falls inside a step and inside a frame.
    int middle = SOUND.length() / 2 + 77;
    tracker.push(SOUND.slice(0, middle));
    halfWay.run();
    tracker.push(SOUND.slice(middle, SOUND.length()));
    return seen;
  }

  private void assertUndisturbed(List<Observation> seen) throws Exception {
    assertThat(twins.values()).allSatisfy(twin -> assertThat(twin.opened).hasValue(1));
    List<Observation> expected;
    try (Harken unswapped = onTwins().build()) {
      expected = track(unswapped, () -> {});
    }
    assertThat(seen.stream().map(Observation::firstFrame))
        .containsExactlyElementsOf(expected.stream().map(Observation::firstFrame).toList());
    // By the last window, a new filter has caught up with one that ran from the start.
    float[][] levels = seen.get(STEPS - 1).window().ratemap().values();
    for (int frame = 0; frame < levels.length; frame++) {
      assertThat(levels[frame])
          .containsExactly(
              expected.get(STEPS - 1).window().ratemap().values()[frame], within(0.01f));
    }
    assertThat(seen.get(STEPS - 1).answer().azimuth())
        .isEqualTo(expected.get(STEPS - 1).answer().azimuth());
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"MODELS", "VOICE", "EXTRACTOR"})
  void aStageIsSwappedFromJavaAndTheOthersKeepTheirState(Stage stage) throws Exception {
    Twin second = new Twin(stage, "second", output -> output);
    try (Harken harken = onTwins().plugin(second.plugin()).build()) {
      List<Observation> seen = track(harken, () -> harken.set(stage.toString(), "second"));

      assertThat(second.opened).hasValue(1);
      assertUndisturbed(seen);
    }
  }

  /** The jar is the stage's own bundle, rebuilt to offer its plugin under another name. */
  @ParameterizedTest
  @CsvSource({
    "FRONTEND, frontend-gammatone, Frontend",
    "CUES, features-ccf-ild, CueExtractor",
    "SPECTRUM, features-ratemap, Spectrum",
    "LOCALISER, dnn-localiser, Localiser",
    "WEIGHTING, gmm-weighting, Weighting",
    "ADAPTATION, adaptation-em, Adaptation",
    "FUSION, fusion, Fusion",
    "TRACKER, tracker, SourceTracker"
  })
  void aStageIsSwappedFromTheFolderAndTheOthersKeepTheirState(
      Stage stage, String project, String processor) throws Exception {
    Jar.of(Build.module("org.harken.numerics")).writeTo(folder.resolve("numerics.jar"));
    if (stage == Stage.WEIGHTING) {
      Files.copy(Build.module("commons.math3"), folder.resolve("math.jar"));
    }
    Jar rebuilt =
        Jar.of(Build.classes(project))
            .compiling(
                """
                package mine;
                import org.harken.api.*;
                public class Renamed implements %1$s {
                  private final %1$s original = new %2$s();
                  private int opened;
                  public String name() { return "renamed"; }
                  public String description() { return "opened " + opened; }
                  public java.util.List<Parameter> parameters() { return original.parameters(); }
                  public Blueprint<%3$s> prepare(Setup setup) {
                    Blueprint<%3$s> blueprint = original.prepare(setup);
                    return new Blueprint<>(blueprint.gives(), () -> { opened++; return blueprint.open(); });
                  }
                }"""
                    .formatted(
                        stage.service().getName(),
                        Twin.original(stage).getClass().getName(),
                        processor))
            .offering(stage, "mine.Renamed");
    Path file = rebuilt.writeTo(folder.resolve("renamed.jar"));
    PluginHost host = PluginHost.watch(folder, report -> {});

    try (Harken harken = onTwins().set(stage.toString(), "renamed").plugins(host).build()) {
      twins.remove(stage);
      Plugin before = renamed(harken);
      List<Observation> seen =
          track(
              harken,
              () -> {
                rebuilt.writeTo(file);
                host.scan();
              });

      assertThat(renamed(harken).getClass()).isNotEqualTo(before.getClass());
      assertThat(List.of(before, renamed(harken)))
          .extracting(Plugin::description)
          .containsOnly("opened 1");
      assertUndisturbed(seen);
    }
  }

  private static Plugin renamed(Harken harken) {
    return harken.plugins().stream()
        .map(Offer::plugin)
        .filter(p -> p.name().equals("renamed"))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void theBackgroundIsSwappedFromJava() throws Exception {
    try (Harken harken = onTwins().build()) {
      List<Observation> seen = track(harken, () -> harken.set("background", "alarm"));

      assertThat(seen)
          .extracting(each -> each.window().background().name())
          .containsExactly("ubm", "ubm", "ubm", "ubm", "alarm", "alarm", "alarm", "alarm");
      assertThat(twins.values()).allSatisfy(twin -> assertThat(twin.opened).hasValue(1));
    }
  }

  @Test
  void theBackgroundIsSwappedFromTheFolder() throws Exception {
    Path file = libraryOf("ubm").writeTo(folder.resolve("motors.jar"));
    for (String module : List.of("org.harken.io", "com.fasterxml.jackson.core")) {
      Jar.of(Build.module(module)).writeTo(folder.resolve(module + ".jar"));
    }
    PluginHost host = PluginHost.watch(folder, report -> {});

    try (Harken harken = onTwins().background("motors").plugins(host).build()) {
      List<Observation> seen =
          track(
              harken,
              () -> {
                libraryOf("engine").writeTo(file);
                host.scan();
              });

      assertThat(seen.get(STEPS / 2 - 1).window().background().model().origin()).contains("ubm");
      assertThat(seen.get(STEPS / 2).window().background().model().origin()).contains("engine");
      assertThat(twins.values()).allSatisfy(twin -> assertThat(twin.opened).hasValue(1));
    }
  }

  private static Jar libraryOf(String model) throws IOException {
    return Jar.of(Build.classes("models"))
        .compiling(
            """
            package mine;
            public class Motors implements org.harken.api.ModelLibrary {
              public String name() { return "robot"; }
              public java.util.Set<String> models() { return java.util.Set.of("motors"); }
              public org.harken.api.Model load(String name) {
                return new org.harken.models.BundledModels().load("%s");
              }
            }"""
                .formatted(model))
        .offering(Stage.MODELS, "mine.Motors");
  }

  /** The default's stages remember, so one that is swapped in first hears the last window. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fusion.bias | 0.1",
        "weighting | gmm-relative, dnn",
        "localiser | dnn",
        "background | babble16",
        "adaptation | one-gain",
        "tracker.gate | 25"
      })
  void theDefaultKeepsItsTalkerThroughASwap(String key, String value) {
    Ears demo =
        Audio.read(Build.ROOT.resolve("cli/src/main/resources/org/harken/cli/demo.wav")).ears();
    int middle = 16 * Sounds.STEP + 77;
    try (Harken harken = Harken.builder().build();
        Tracker tracker = harken.tracker(Sounds.RATE)) {
      List<Localisation> before = tracker.push(demo.slice(0, middle));
      harken.set(key, value);
      List<Localisation> after = tracker.push(demo.slice(middle, middle + 6 * Sounds.STEP));

      Predicate<Localisation> right =
          answer -> answer.azimuth().orElseThrow().isWithin(Azimuth.TOLERANCE, new Azimuth(30));
      assertThat(before.get(15)).matches(right);
      assertThat(after).hasSize(6).allMatch(right);
    }
  }

  @Test
  void aRefusedSwapChangesNothing() throws Exception {
    try (Harken harken = onTwins().build()) {
      List<Observation> seen =
          track(
              harken,
              () -> {
                assertThatThrownBy(() -> harken.set("cues", "itd-ild"))
                    .hasMessageContaining("does not fit the cues 'itd-ild'");
                assertThatThrownBy(() -> harken.set("fusion", "mean"))
                    .hasMessageContaining("installed: first, learned, paper");
              });

      assertUndisturbed(seen);
    }
  }

  @Test
  void aSwapWaitsForWorkInFlight() throws Exception {
    Semaphore inside = new Semaphore(0);
    CompletableFuture<Object> mayLeave = new CompletableFuture<>();
    UnaryOperator<Object> stall =
        output -> {
          inside.release();
          mayLeave.join();
          return output;
        };
    Twin slow = new Twin(Stage.FUSION, "slow", stall);
    try (Harken harken = onTwins().plugin(slow.plugin()).set("fusion", "slow").build()) {
      CompletableFuture<Integer> answers =
          CompletableFuture.supplyAsync(
              () -> harken.tracker(Sounds.RATE).push(Sounds.step(SOUND, 0)).size(),
              task -> new Thread(task).start());
      inside.acquire();
      Thread swap = new Thread(() -> harken.set("fusion", "first"));
      swap.start();
      while (swap.isAlive() && swap.getState() != Thread.State.WAITING) {
        Thread.sleep(1);
      }
      boolean waited = swap.isAlive();
      mayLeave.complete(true);
      swap.join();

      assertThat(waited).isTrue();
      assertThat(answers.join()).isEqualTo(1);
      assertThat(twins.get(Stage.FUSION).opened).hasValue(0);
    }
  }
}
