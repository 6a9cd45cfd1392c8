package org.harken.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import org.harken.Harken;
import org.harken.api.Offer;
import org.harken.api.Plugin;
import org.harken.api.SettingException;
import org.harken.api.Stage;
import org.harken.host.Inactive;
import org.harken.host.PluginHost;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real jars come and go in a real Felix. The plugin's description tells which version runs. */
class PluginFolderTest {
  private static final String PREPARE = "return Blueprint.stateless(setup, Expectation::start);";

  @TempDir Path folder;
  private final BlockingQueue<String> reports = new LinkedBlockingQueue<>();
  private PluginHost host;
  private Harken harken;

  private static String source(String name, String description, String prepare) {
    return """
        package mine;
        import org.harken.api.*;
        public class Mine implements AdaptationPlugin {
          public String name() { return "%s"; }
          public String description() { return %s; }
          public Blueprint<Adaptation> prepare(Setup setup) { %s }
        }"""
        .formatted(name, description, prepare);
  }

  private static Jar jar(String... sources) throws IOException {
    return Jar.EMPTY.compiling(sources).offering(Stage.ADAPTATION, "mine.Mine");
  }

  private static Jar version(String version) throws IOException {
    return jar(source("mine", '"' + version + '"', PREPARE));
  }

  private static String library(String version) {
    return "package lib; public class Lib { public static String version() { return \"%s\"; } }"
        .formatted(version);
  }

  private static Jar libraryUser() throws IOException {
    return jar(source("mine", "lib.Lib.version()", PREPARE), library("")).without("lib/");
  }

  @BeforeEach
  void watch() {
    host = PluginHost.watch(folder, reports::add);
  }

  @AfterEach
  void close() {
    Optional.ofNullable(harken).ifPresent(Harken::close);
  }

  private void start(String adaptation) {
    harken =
        Harken.builder().config("baseline").set("adaptation", adaptation).plugins(host).build();
  }

  private Path put(String name, Jar jar) throws IOException {
    Path file = jar.writeTo(folder.resolve(name));
    host.scan();
    return file;
  }

  private Optional<Plugin> mine() {
    return harken.plugins().stream()
        .map(Offer::plugin)
        .filter(p -> p.name().equals("mine"))
        .findFirst();
  }

  private Optional<String> running() {
    return mine().map(Plugin::description);
  }

  @Test
  void aPlainJarIsLoadedSwappedAndUnloaded() throws IOException {
    start("none");
    Path file = put("mine.jar", version("1"));
    assertThat(running()).contains("1");
    assertThat(harken.plugins()).extracting(Offer::origin).containsOnlyOnce("mine.jar");

    put("mine.jar", version("2"));
    assertThat(running()).contains("2");
    assertThat(folder.toFile().list()).containsExactly("mine.jar");

    Files.delete(file);
    host.scan();
    assertThat(running()).isEmpty();
    assertThat(reports).isEmpty();
  }

  @Test
  @Timeout(120)
  void theFolderIsWatchedUnasked() throws Exception {
    start("none");
    Files.writeString(folder.resolve("late.jar"), "PK");

    assertThat(reports.take()).contains("late.jar", "half copied");
  }

  static Stream<Arguments> badVersions() throws IOException {
    Jar good = version("2");
    byte[] whole = good.bytes();
    byte[] holed = whole.clone();
    Arrays.fill(holed, whole.length / 2, whole.length / 2 + 40, (byte) 0);
    byte[] future = good.entries().get("mine/Mine.class").clone();
    future[7] = 44 + 80;
    String api = "package org.harken.api; public ";
    return Stream.of(
        bad("empty", new byte[0], "half copied"),
        bad("cut short", Arrays.copyOf(whole, whole.length / 2), "half copied"),
        bad("with a hole", holed, "damaged"),
        bad("lacking its class", good.without("mine/").bytes(), "mine.Mine not found"),
        bad("lacking its list", good.without("META-INF/").bytes(), "lists no plugin"),
        bad("no class file", good.with("mine/Mine.class", "text").bytes(), "not a class file"),
        bad("for a later Java", good.with("mine/Mine.class", future).bytes(), "needs Java 80"),
        bad("lacking a library", libraryUser().bytes(), "needs the class lib.Lib"),
        bad(
            "a bundle lacking a library",
            libraryUser().asBundle("mine").header("Import-Package", "org.harken.api,lib").bytes(),
            "needs the package lib"),
        bad(
            "a bundle for another API",
            good.asBundle("mine")
                .header("Import-Package", "org.harken.api;version=\"[2,3)\"")
                .bytes(),
            "another Harken API (it asks for version 2"),
        bad(
            "calling a method that the API lacks",
            jar(
                    source(
                        "mine", "\"2\"", "return Blueprint.stateless(setup, e -> Shifts.none());"),
                    api + "record Shifts() { public static Shifts none() { return null; } }")
                .bytes(),
            "Shifts.none that this one lacks"),
        bad(
            "with a lambda for a changed method",
            jar(
                    source(
                        "mine", "\"2\"", "return Blueprint.stateless(setup, (e, n) -> e.start());"),
                    api + "interface Adaptation { Shifts adapt(Expectation e, int rounds); }")
                .bytes(),
            "Adaptation.adapt that this one lacks"),
        bad(
            "lacking a method that the API asks for",
            jar(
                    source("mine", "\"2\"", PREPARE).replace("prepare(", "open("),
                    api + "interface AdaptationPlugin extends Plugin {}")
                .bytes(),
            "lacks the method prepare"),
        bad(
            "throwing as it loads",
            jar(source("mine", "\"2\"; } static { Integer.parseInt(\"oops\")", PREPARE)).bytes(),
            "oops"),
        bad(
            "throwing in prepare",
            jar(source("mine", "\"2\"", "throw new IllegalStateException(\"oops\");")).bytes(),
            "the adaptation plugin 'mine' from mine.jar failed"),
        bad(
            "named as a bundled one",
            jar(source("none", "\"2\"", PREPARE)).bytes(),
            "two adaptation plugins"));
  }

  private static Arguments bad(String what, byte[] jar, String reason) {
    return Arguments.of(Named.of(what, jar), reason);
  }

  @ParameterizedTest
  @MethodSource("badVersions")
  void aBadVersionIsReportedOnceAndTheWorkingOneStays(byte[] bad, String reason)
      throws IOException {
    Path file = version("1").writeTo(folder.resolve("mine.jar"));
    start("mine");

    Jar.put(bad, file);
    host.scan();
    host.scan();

    assertThat(running()).contains("1");
    assertThat(reports).singleElement().asString().startsWith(file + ": ").contains(reason);
    assertThat(host.inactive()).extracting(Inactive::jar).containsExactly(file);
    assertThat(file).hasBinaryContent(bad);

    put("mine.jar", version("3"));
    assertThat(running()).contains("3");
    assertThat(host.inactive()).isEmpty();
  }

  @Test
  void badJarsDoNotKeepHarkenFromStarting() throws IOException {
    Files.writeString(folder.resolve("a-text.jar"), "text");
    Files.createDirectory(folder.resolve("b-folder.jar"));
    Files.writeString(folder.resolve("._hidden.jar"), "left by macOS");
    jar(source("none", "\"\"", PREPARE)).writeTo(folder.resolve("c-twin.jar"));
    version("1").without("META-INF/").writeTo(folder.resolve("d-unlisted.jar"));
    Jar.EMPTY
        .compiling(
            """
            package models;
            public class Models implements org.harken.api.ModelLibrary {
              public String name() { return "models"; }
              public java.util.Set<String> models() { return java.util.Set.of("speech"); }
              public org.harken.api.Model load(String name) { return null; }
            }""")
        .offering(Stage.MODELS, "models.Models")
        .writeTo(folder.resolve("e-models.jar"));
    version("2").writeTo(folder.resolve("mine.jar"));

    start("mine");

    assertThat(running()).contains("2");
    assertThat(host.inactive())
        .extracting(Inactive::reason)
        .satisfiesExactly(
            a -> assertThat(a).contains("not a whole jar"),
            b -> assertThat(b).contains("not a file"),
            c -> assertThat(c).contains("two adaptation plugins are named 'none'"),
            d -> assertThat(d).contains("lists no plugin"),
            e -> assertThat(e).contains("two models are named 'speech'"));
  }

  @Test
  void aRemovedPluginStaysUntilItIsNoLongerChosen() throws IOException {
    Path file = version("1").writeTo(folder.resolve("mine.jar"));
    start("mine");
    Files.delete(file);
    host.scan();
    assertThat(running()).contains("1");
    assertThat(reports).singleElement().asString().contains("removed, but stays");

    harken.set("adaptation", "none");
    host.scan();
    assertThat(running()).isEmpty();
    assertThat(host.inactive()).isEmpty();
  }

  @Test
  void aDuplicateTakesOverWhenTheFirstIsRemoved() throws IOException {
    Path first = version("1").writeTo(folder.resolve("mine-1.jar"));
    start("mine");
    put("mine-2.jar", version("2"));
    assertThat(running()).contains("1");
    assertThat(reports).singleElement().asString().contains("mine-1.jar and in mine-2.jar");

    Files.delete(first);
    host.scan();
    assertThat(running()).contains("2");
    assertThat(host.inactive()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aPluginFollowsItsLibrary(boolean bundles) throws Exception {
    Jar base =
        bundles
            ? Jar.EMPTY.asBundle("lib;singleton:=true").header("Export-Package", "lib")
            : Jar.EMPTY;
    Jar user =
        bundles
            ? libraryUser().asBundle("mine").header("Import-Package", "org.harken.api,lib")
            : libraryUser();
    start("none");
    put("mine.jar", user);
    assertThat(running()).isEmpty();
    put("z-lib.jar", base.compiling(library("1")));
    assertThat(running()).contains("1");
    Collector old = new Collector();
    old.watchLoaderOf(mine().orElseThrow());

    Path library = put("z-lib.jar", base.compiling(library("2")));
    assertThat(running()).contains("2");
    assertThat(host.inactive()).isEmpty();
    assertThat(old.survivors()).isEmpty();

    Files.delete(library);
    host.scan();
    assertThat(running()).contains("2");
    assertThat(host.inactive()).singleElement().asString().contains("earlier version stays", "lib");
  }

  @Test
  void aJarThatPacksItsOwnCopyOfTheApiUsesHarkens() throws IOException {
    Map<String, byte[]> entries =
        new TreeMap<>(Jar.of(Build.module("org.harken.api")).without("META-INF").entries());
    entries.putAll(version("1").entries());
    new Jar(entries).writeTo(folder.resolve("fat.jar"));

    start("mine");

    assertThat(running()).contains("1");
  }

  @Test
  void aMissingFolderIsAWrongCall() {
    assertThatThrownBy(() -> PluginHost.watch(folder.resolve("nowhere"), reports::add))
        .isInstanceOf(SettingException.class)
        .hasMessageContaining("nowhere is not a folder");
  }
}
