package org.harken.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.harken.api.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The rules that keep Harken a framework, read from the compiled modules. */
class ModuleRulesTest {
  private static final List<String> STAGES =
      List.of(
          "frontend-gammatone",
          "features-ccf-ild",
          "features-itd-ild",
          "features-ratemap",
          "dnn-localiser",
          "gmm-weighting",
          "adaptation-em",
          "dnn-weighting",
          "recurrent",
          "tracker",
          "voice",
          "extractor",
          "fusion");

  /** What each module that is no stage may require of Harken. */
  private static final Map<String, Set<String>> MAY_REQUIRE =
      Map.ofEntries(
          Map.entry("api", Set.of()),
          Map.entry("numerics", Set.of()),
          Map.entry("io", Set.of("api")),
          Map.entry("models", Set.of("api", "io")),
          Map.entry("acoustics", Set.of("io")),
          Map.entry("rig", Set.of("acoustics")),
          Map.entry("stream", Set.of("rig")),
          Map.entry("diarisation", Set.of("stream")),
          Map.entry("enrolment", Set.of("stream")),
          Map.entry("assembly", Set.of("api", "diarisation", "enrolment")),
          Map.entry("plugin-host", Set.of("api")),
          Map.entry("osgi", Set.of("api")),
          Map.entry("testkit", Set.of("api")),
          Map.entry("library", Set.of("assembly", "plugin-host")),
          Map.entry("scenes", Set.of("acoustics")),
          Map.entry("training", Set.of("assembly", "enrolment", "scenes")),
          Map.entry("report", Set.of("assembly", "io")),
          Map.entry("evaluation", Set.of("diarisation", "enrolment", "report", "scenes")),
          Map.entry("workbench", Set.of("assembly", "stream", "evaluation", "training")),
          Map.entry(
              "cli",
              Set.of(
                  "api",
                  "assembly",
                  "io",
                  "rig",
                  "diarisation",
                  "workbench",
                  "evaluation",
                  "training",
                  "plugin-host")));

  /** Returns every module that is shipped, so that a new one has to be given its rules. */
  static List<String> projects() {
    return Build.projectsWith("src/main/java/module-info.java").stream()
        .filter(folder -> !folder.startsWith(Build.ROOT.resolve("examples")))
        .map(folder -> folder.getFileName().toString())
        .filter(name -> !name.equals("benchmarks"))
        .toList();
  }

  private static ModuleDescriptor module(String project) {
    return ModuleFinder.of(Build.classes(project)).findAll().iterator().next().descriptor();
  }

  private static Stream<String> requirements(String project) {
    return module(project).requires().stream().map(ModuleDescriptor.Requires::name);
  }

  @ParameterizedTest
  @MethodSource("projects")
  void aModuleRequiresOnlyWhatItMay(String project) {
    Set<String> allowed =
        STAGES.contains(project) ? Set.of("api", "numerics") : MAY_REQUIRE.get(project);

    assertThat(allowed).as("the rule for %s", project).isNotNull();
    assertThat(requirements(project).filter(name -> name.startsWith("org.harken")))
        .isSubsetOf(allowed.stream().map(other -> module(other).name()).toList());
  }

  @Test
  void theWiringIsExportedToNobody() {
    assertThat(module("assembly").exports())
        .map(ModuleDescriptor.Exports::source)
        .containsExactlyInAnyOrder("org.harken", "org.harken.spi");
  }

  @Test
  void theApiRunsOnTheJdkAlone() {
    assertThat(requirements("api")).containsExactlyInAnyOrder("java.base", "org.jspecify");
  }

  @Test
  void onlyNumericsKnowsOfTheVectorApi() {
    assertThat(projects())
        .filteredOn(project -> requirements(project).anyMatch("jdk.incubator.vector"::equals))
        .containsExactly("numerics");
  }

  @Test
  void onlyTheApiTheFacadeTheHostsTheLabAndTheTestKitArePublic() {
    assertThat(
            projects().stream()
                .flatMap(project -> module(project).exports().stream())
                .filter(export -> !export.isQualified())
                .map(ModuleDescriptor.Exports::source))
        .containsExactlyInAnyOrder(
            "org.harken.api",
            "org.harken",
            "org.harken.host",
            "org.harken.lab",
            "org.harken.osgi.registry",
            "org.harken.testkit");
  }

  @ParameterizedTest
  @MethodSource("projects")
  void theModulePathAndTheClassPathGetTheSamePlugins(String project) throws IOException {
    Map<String, List<String>> provided = new TreeMap<>();
    module(project).provides().forEach(each -> provided.put(each.service(), each.providers()));
    Map<String, List<String>> listed = new TreeMap<>();
    for (Stage stage : Stage.values()) {
      Path list = Build.classes(project).resolve("META-INF/services/" + stage.service().getName());
      if (Files.exists(list)) {
        listed.put(stage.service().getName(), Files.readAllLines(list));
      }
    }

    assertThat(listed).isEqualTo(provided);
  }

  @Test
  void everyStageIsABundleThatOffersPluginsAndExportsNothing() throws IOException {
    for (String stage : STAGES) {
      assertThat(module(stage).provides()).as(stage).isNotEmpty();
      assertThat(module(stage).exports()).as(stage).isEmpty();
      try (InputStream file =
          Files.newInputStream(Build.classes(stage).resolve("META-INF/MANIFEST.MF"))) {
        Manifest manifest = new Manifest(file);
        assertThat(manifest.getMainAttributes().getValue("Bundle-SymbolicName"))
            .isEqualTo(module(stage).name());
        assertThat(manifest.getMainAttributes().getValue("Export-Package")).isNull();
      }
    }
  }
}
