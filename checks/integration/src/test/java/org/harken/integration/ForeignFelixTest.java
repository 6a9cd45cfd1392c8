package org.harken.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.felix.framework.FrameworkFactory;
import org.harken.api.Ears;
import org.harken.api.Stage;
import org.harken.numerics.Kernels;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;

/** A plain Felix, in which every part of Harken is a bundle, the API too. */
class ForeignFelixTest {
  /** Someone else's bundle, which chains the services itself. */
  private static final String CLIENT =
      """
      package theirs;
      import java.util.Map;
      import org.harken.api.*;
      import org.osgi.framework.*;
      public class Client implements java.util.function.ToDoubleBiFunction<float[], float[]> {
        private final BundleContext context = FrameworkUtil.getBundle(Client.class).getBundleContext();

        public double applyAsDouble(float[] left, float[] right) {
          ModelLibrary models = service(ModelLibrary.class, "bundled");
          var frontend = prepare(FrontendPlugin.class, "gammatone", Layout.NONE, models);
          var cues = prepare(CuePlugin.class, "ccf-ild", frontend.gives(), models);
          var spectrum = prepare(SpectrumPlugin.class, "ratemap", frontend.gives(), models);
          var localiser = prepare(LocaliserPlugin.class, "dnn", cues.gives(), models);
          Layout layout = localiser.gives();
          var weighting = prepare(WeightingPlugin.class, "gmm", layout, models);
          var adaptation = prepare(AdaptationPlugin.class, "per-band", layout, models);
          var fusion = prepare(FusionPlugin.class, "paper", layout, models);

          Cochleagram cells = frontend.open().process(new Ears(left, right));
          Cues found = cues.open().process(cells);
          Ratemap ratemap = spectrum.open().process(cells);
          Window window = new Window(found, ratemap, localiser.open().process(found, ratemap),
              layout.bands(), 0, new SourceModel("speech", models.load("speech")),
              new SourceModel("ubm", models.load("ubm")));
          Weights weights = weighting.open()
              .weigh(window, Weights.ones(window.frames(), window.bands()), adaptation.open());
          return fusion.open().fuse(window, weights).peaks().get(0).azimuth().degrees();
        }

        private <P> Blueprint<P> prepare(
            Class<? extends StagePlugin<P>> type, String name, Layout given, ModelLibrary models) {
          return service(type, name).prepare(new Setup(given, Map.of(), models::load));
        }

        private <S> S service(Class<S> type, String name) {
          try {
            return context.getService(
                context.getServiceReferences(type, "(harken.name=" + name + ")").iterator().next());
          } catch (InvalidSyntaxException e) {
            throw new IllegalArgumentException(e);
          }
        }
      }""";

  /** Someone else's bundle, which uses the facade. */
  private static final String ROBOT =
      """
      package theirs;
      import java.nio.file.Path;
      import java.util.*;
      import java.util.function.*;
      import org.harken.*;
      import org.harken.api.Ears;
      import org.harken.osgi.registry.RegistryPlugins;
      import org.osgi.framework.*;
      public class Robot implements ToDoubleFunction<Path>, ToDoubleBiFunction<float[], float[]>, AutoCloseable {
        private final BundleContext context = FrameworkUtil.getBundle(Robot.class).getBundleContext();
        private final List<String> reports = new ArrayList<>();
        private final Harken live = builder().config("paper").set("weighting", "mine").build();
        private final Tracker tracker = live.tracker(16_000);
        private float weight;
        private int steps;
        public Robot() {
          tracker.observe(seen -> weight = seen.weights().values()[0][0]);
        }
        private Harken.Builder builder() {
          return Harken.builder().plugins(RegistryPlugins.of(context, reports::add));
        }
        public double applyAsDouble(Path file) {
          try (Harken harken = builder().build()) {
            return harken.locate(file).azimuth().orElseThrow().degrees();
          }
        }
        public double applyAsDouble(float[] left, float[] right) {
          steps += tracker.push(new Ears(left, right)).size();
          return weight;
        }
        public void close() { live.close(); }
        public String toString() { return steps + " steps " + reports; }
      }""";

  @TempDir Path folder;
  private final Map<String, Bundle> bundles = new LinkedHashMap<>();
  private Framework felix;

  private void startFelix(Map<String, String> settings) throws Exception {
    Map<String, String> all = new HashMap<>(settings);
    all.put("org.osgi.framework.storage", folder.resolve("cache").toString());
    all.put("felix.service.urlhandlers", "false");
    felix = new FrameworkFactory().newFramework(all);
    felix.start();
    for (String library : List.of("commons.math3", "com.fasterxml.jackson.core")) {
      felix.getBundleContext().installBundle(Build.module(library).toUri().toString());
    }
    for (Path project : Build.projectsWith("bnd.bnd")) {
      String name = project.getFileName().toString();
      install(name, Jar.of(Build.classes(name)));
    }
    for (Bundle bundle : bundles.values()) {
      bundle.start();
    }
  }

  private static String withoutVectors() {
    return "org.osgi.framework;version=1.10,org.osgi.framework.wiring;version=1.2,"
        + "org.osgi.util.tracker;version=1.5.3,"
        + String.join(",", Object.class.getModule().getPackages());
  }

  private Bundle install(String name, Jar jar) throws Exception {
    Path file = jar.writeTo(folder.resolve(name + ".jar"));
    bundles.put(name, felix.getBundleContext().installBundle(file.toUri().toString()));
    return bundles.get(name);
  }

  @AfterEach
  void stopFelix() throws Exception {
    felix.stop();
    felix.waitForStop(0);
  }

  private List<Object> names(Stage stage) throws Exception {
    ServiceReference<?>[] services =
        felix.getBundleContext().getAllServiceReferences(stage.service().getName(), null);
    return Stream.ofNullable(services)
        .flatMap(Arrays::stream)
        .map(s -> s.getProperty("harken.name"))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  @SuppressWarnings("unchecked")
  void aBundleChainsTheServicesToAnAzimuth(boolean vectors) throws Exception {
    startFelix(vectors ? Map.of() : Map.of("org.osgi.framework.system.packages", withoutVectors()));
    Bundle theirs =
        install(
            "theirs",
            Jar.EMPTY
                .compiling(CLIENT)
                .asBundle("theirs")
                .header("Import-Package", "org.osgi.framework,org.harken.api;version=\"[1.0,2)\""));
    theirs.start();
    var client =
        (ToDoubleBiFunction<float[], float[]>)
            theirs.loadClass("theirs.Client").getConstructor().newInstance();
    Ears sound = Sounds.from(-45, 5);

    Sounds.assertHeardFrom(-45, client.applyAsDouble(sound.left(), sound.right()));
    assertThat(theirs.loadClass(Ears.class.getName())).isNotEqualTo(Ears.class);
    Object rows =
        bundles
            .get("numerics")
            .loadClass("org.harken.numerics.Kernels")
            .getMethod("rows")
            .invoke(null);
    String onClassPath = Kernels.rows().getClass().getSimpleName();
    assertThat(rows.getClass().getSimpleName()).isEqualTo(vectors ? onClassPath : "RowKernels");
  }

  @Test
  @SuppressWarnings("unchecked")
  void aBundleUsesTheFacadeWhileAWeightingsBundleIsUpdated() throws Exception {
    Path facade = Build.classes("bundle").resolveSibling("harken-bundle-" + Build.VERSION + ".jar");
    assumeTrue(Files.exists(facade), "mvn verify builds the bundle");
    startFelix(Map.of());
    felix.getBundleContext().installBundle(facade.toUri().toString()).start();
    Bundle weighting = install("mine", constantWeighting("0.25f"));
    weighting.start();
    Bundle robot =
        install(
            "robot",
            Jar.EMPTY
                .compiling(ROBOT)
                .asBundle("robot")
                .header(
                    "Import-Package",
                    "org.osgi.framework,org.harken,org.harken.api,org.harken.osgi.registry"));
    robot.start();
    try (AutoCloseable client =
        (AutoCloseable) robot.loadClass("theirs.Robot").getConstructor().newInstance()) {
      Path demo = Build.ROOT.resolve("cli/src/main/resources/org/harken/cli/demo.wav");
      assertThat(((ToDoubleFunction<Path>) client).applyAsDouble(demo)).isEqualTo(30);

      var weightOf = (ToDoubleBiFunction<float[], float[]>) client;
      Ears sound = Sounds.from(-45, 5);
      assertThat(weightOf.applyAsDouble(sound.left(), sound.right())).isEqualTo(0.25);
      weighting.update(new ByteArrayInputStream(constantWeighting("0.75f").bytes()));
      assertThat(weightOf.applyAsDouble(sound.left(), sound.right())).isEqualTo(0.75);
      weighting.stop();
      assertThat(weightOf.applyAsDouble(sound.left(), sound.right())).isEqualTo(0.75);
      assertThat(client.toString()).startsWith("15 steps").contains("no weighting named 'mine'");
    }
  }

  private static Jar constantWeighting(String weight) throws Exception {
    return Jar.EMPTY
        .compiling(
            """
            package mine;
            import org.harken.api.*;
            public class Mine implements WeightingPlugin {
              public String name() { return "mine"; }
              public Blueprint<Weighting> prepare(Setup setup) {
                return Blueprint.stateless(setup, (window, earlier, adaptation) -> {
                  float[][] weights = new float[window.frames()][window.bands()];
                  for (float[] row : weights) java.util.Arrays.fill(row, WEIGHT);
                  return new Weights(weights);
                });
              }
            }"""
                .replace("WEIGHT", weight))
        .offering(Stage.WEIGHTING, "mine.Mine")
        .asBundle("mine")
        .header("Import-Package", "org.harken.api");
  }

  @Test
  void everyPluginIsAServiceWhileItsBundleAndTheExtenderRun() throws Exception {
    startFelix(Map.of());
    for (Stage stage : Stage.values()) {
      assertThat(names(stage))
          .containsExactlyInAnyOrderElementsOf(
              ServiceLoader.load(stage.service()).stream()
                  .map(listed -> listed.get().name())
                  .toList());
    }

    bundles.get("features-itd-ild").stop();
    assertThat(names(Stage.CUES)).containsExactly("ccf-ild");
    bundles.get("features-itd-ild").start();
    assertThat(names(Stage.CUES)).containsExactlyInAnyOrder("ccf-ild", "itd-ild");
    bundles.get("osgi").stop();
    assertThat(names(Stage.CUES)).isEmpty();
  }

  @Test
  void aBundleThatWaitsForLazyActivationIsPickedUp() throws Exception {
    startFelix(Map.of());
    Jar lazy =
        Jar.of(Build.classes("examples/plugin"))
            .asBundle("lazy")
            .header("Import-Package", "org.harken.api")
            .header("Bundle-ActivationPolicy", "lazy");

    install("lazy", lazy).start(Bundle.START_ACTIVATION_POLICY);

    assertThat(names(Stage.WEIGHTING)).containsOnlyOnce("onsets");
  }
}
