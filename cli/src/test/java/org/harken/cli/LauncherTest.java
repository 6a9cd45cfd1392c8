package org.harken.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import org.harken.Audio;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs bin/harken, installed under a path with spaces and called through a link. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LauncherTest {
  @TempDir Path folder;

  @BeforeEach
  void install() throws IOException {
    Path home = folder.resolve("my programs/harken");
    Path script = Files.createDirectories(home.resolve("bin")).resolve("harken");
    Files.copy(Path.of("src/main/bin/harken"), script, StandardCopyOption.COPY_ATTRIBUTES);
    Files.createSymbolicLink(folder.resolve("link"), folder.relativize(script));
    // Tests run before packaging, so one jar stands for all and points at the test's class path.
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest
        .getMainAttributes()
        .put(
            Attributes.Name.CLASS_PATH,
            Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> Path.of(entry).toUri().toString())
                .collect(Collectors.joining(" ")));
    new JarOutputStream(
            Files.newOutputStream(
                Files.createDirectories(home.resolve("lib")).resolve("harken-all.jar")),
            manifest)
        .close();
  }

  /** Returns a shell line to run in the C locale, with a German Java and no place for a cache. */
  private ProcessBuilder shell(String line) {
    ProcessBuilder shell = new ProcessBuilder("sh", "-c", line).directory(folder.toFile());
    shell
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    shell
        .environment()
        .putAll(
            Map.of(
                "JAVA_HOME",
                System.getProperty("java.home"),
                "HARKEN_CACHE",
                "link/none",
                "LC_ALL",
                "C",
                "JAVA_OPTS",
                "-Duser.language=de -XX:+UseParallelGC -Xmx192m"));
    return shell.redirectError(folder.resolve("err").toFile());
  }

  @Test
  void bothStreamsKeepTheirOrderAndHoldOnlyHarkensLines() throws Exception {
    Sample.wav(folder.resolve("a.wav"));
    String line =
        "name=$(printf '\\303\\251.wav'); cp a.wav $name; ./link locate - gone.wav $name <a.wav >both 2>&1";
    assertThat(shell(line).start().waitFor()).isEqualTo(1);
    assertThat(Files.readString(folder.resolve("both")))
        .matches(
            "-: speech at .*°.*confidence \\d\\.\\d\\d\nharken: gone.wav does not exist.*\né.wav: speech at .*\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"LANG=xx_XX.UTF-8", "LANG=C.UTF-8 LC_TIME=xx_XX.UTF-8"})
  void accentsWorkInALocaleThatIsNotInstalled(String locale) throws Exception {
    Sample.wav(folder.resolve("a.wav"));
    String line =
        "name=$(printf '\\303\\251.wav'); cp a.wav $name; unset LC_ALL LC_CTYPE; "
            + locale
            + " ./link locate $name >out";
    assertThat(shell(line).start().waitFor()).isZero();
    assertThat(Files.readString(folder.resolve("out"))).startsWith("é.wav: speech");
  }

  @Test
  void aFileOnStandardOutputIsNotMixedWithTheAnswers() throws Exception {
    Sample.wav(folder.resolve("a.wav"));
    assertThat(shell("./link locate a.wav --extract /dev/stdout >own.wav").start().waitFor())
        .isZero();

    assertThat(Audio.read(folder.resolve("own.wav")).ears().length())
        .isEqualTo(Sample.EARS.length());
    assertThat(folder.resolve("err")).content(StandardCharsets.UTF_8).contains("a.wav: speech at");
  }

  @Test
  void theCallersDescriptorsStayItsOwn() throws Exception {
    Sample.wav(folder.resolve("a.wav"));
    assertThat(
            shell("./link track /dev/fd/9 --yaw /dev/fd/8 9<a.wav 8<<END >out\n0,0\n9,10\nEND")
                .start()
                .waitFor())
        .isZero();
    assertThat(Files.readString(folder.resolve("out"))).contains("in the room");
    assertThat(folder.resolve("err")).isEmptyFile();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFullDiskIsAFailure() throws Exception {
    assertThat(shell("./link plugins >/dev/full").start().waitFor()).isEqualTo(1);
    assertThat(folder.resolve("err"))
        .content()
        .hasLineCount(1)
        .contains("standard output can't be written");
  }

  /** Java Sound reads ALSA, which reads a private PulseAudio server that has no hardware. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void aVirtualSoundCardIsHeardUntilItVanishes() throws Exception {
    assumeTrue(
        shell("command -v pulseaudio && ls /usr/lib/*/alsa-lib/libasound_module_pcm_pulse.so")
                .start()
                .waitFor()
            == 0);
    Sample.wav(folder.resolve("a.wav"));
    Files.writeString(
        folder.resolve(".asoundrc"), "pcm.!default { type pulse }\nctl.!default { type pulse }\n");
    String home =
        "export HOME=$PWD XDG_RUNTIME_DIR=$PWD XDG_CONFIG_HOME=$PWD PULSE_SERVER=unix:$PWD/socket; ";
    Process server =
        shell(
                home
                    + "exec pulseaudio -n --exit-idle-time=-1 --use-pid-file=no -L module-null-sink"
                    + " -L \"module-native-protocol-unix auth-anonymous=1 socket=$PWD/socket\" 2>server.log")
            .start();
    Process player =
        shell(
                home
                    + "until pactl info; do sleep 0.1; done >/dev/null 2>&1; touch ready; while paplay a.wav; do :; done 2>/dev/null")
            .start();
    try {
      Process track =
          shell(
                  home
                      + "until [ -e ready ]; do sleep 0.1; done; exec ./link track --device default --config paper")
              .start();
      try (BufferedReader out = track.inputReader(StandardCharsets.UTF_8)) {
        assertThat(out.lines().limit(300).anyMatch(line -> line.contains("speech at +30°")))
            .isTrue();
        server.destroyForcibly();
        out.transferTo(Writer.nullWriter());
        assertThat(track.waitFor()).isEqualTo(1);
      }
      assertThat(folder.resolve("err")).content().contains("stopped recording");
    } finally {
      server.destroyForcibly();
      player.destroyForcibly();
    }
  }

  @Test
  void javasOwnComplaintsStillShow() throws Exception {
    Process process = shell("JAVA_OPTS=-Xnonsense ./link track").redirectErrorStream(true).start();
    assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .contains("-Xnonsense");
    assertThat(process.waitFor()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    "locate a.wav --report page.html,false",
    "features a.wav --out .,false",
    "locate a.wav a.wav a.wav a.wav a.wav a.wav,true",
    "locate .,true",
    "locate -,true",
    "track a.wav,true"
  })
  void onlyAJobThatMayBeLongGetsTheVectorApi(String call, boolean vectors) throws Exception {
    Sample.wav(folder.resolve("a.wav"));
    script("jdk/bin/java", "echo \"$@\"");
    assertThat(shell("JAVA_HOME=jdk ./link " + call + " >out").start().waitFor()).isZero();
    assertThat(Files.readString(folder.resolve("out")).contains("jdk.incubator.vector"))
        .isEqualTo(vectors);
  }

  @Test
  void aSignalEndsAWaitingStreamWithItsLastLabelAndItsReport() throws Exception {
    Process process =
        shell(
                "exec ./link track - --rate 16000 --config paper --format audacity --window 0.2 --report page.html")
            .start();
    try (OutputStream in = process.getOutputStream();
        BufferedReader out = process.inputReader(StandardCharsets.UTF_8)) {
      // More than the pipe and the reader's buffer hold, so some has been heard when this returns.
      in.write(Sample.raw());
      in.write(Sample.raw());
      in.flush();
      // Java treats TERM as it does INT, which a build that runs in the background may be ignoring.
      process.toHandle().destroy();
      assertThat(out.lines()).last().asString().matches("[0-9.]+\t[0-9.]+\tspeech .*°");
      assertThat(process.waitFor()).isEqualTo(143);
    }
    assertThat(folder.resolve("err")).isEmptyFile();
    assertThat(folder.resolve("page.html"))
        .content(StandardCharsets.UTF_8)
        .contains("Azimuth over time");
  }

  @Test
  void aClosedPipeEndsAnEndlessStreamQuietly() throws Exception {
    Process process =
        shell("exec ./link track - --rate 16000 --report page.html </dev/zero").start();
    try (BufferedReader out = process.inputReader(StandardCharsets.UTF_8)) {
      assertThat(out.readLine()).isEqualTo("0.1 s: speech is absent");
    }
    assertThat(process.waitFor()).isZero();
    assertThat(folder.resolve("err")).isEmptyFile();
    assertThat(folder.resolve("page.html")).isNotEmptyFile();
  }

  @Test
  void theCheckoutBuildsOnceForManyAndAgainAfterAChange() throws Exception {
    Files.copy(Path.of("../harken"), folder.resolve("harken"), StandardCopyOption.COPY_ATTRIBUTES);
    script("cli/src/main/bin/harken", "echo ran \"$@\"");
    script(
        "tools/mvn",
        "echo chatter; echo >>builds; [ ! -e cli/src/main/broken ] && mkdir cli/target/lib");
    for (String name : List.of("pom.xml", "cli/pom.xml", "cli/bnd.bnd")) {
      Files.createFile(folder.resolve(name));
    }
    String path = "PATH=$PWD/tools:$PATH; ";
    assertThat(
            shell(path + "{ ./harken a & ./harken a & ./harken a; wait; ./harken a; } >out")
                .start()
                .waitFor())
        .isZero();
    assertThat(Files.readString(folder.resolve("out"))).isEqualTo("ran a\n".repeat(4));
    assertThat(folder.resolve("builds")).hasSize(1);
    assertThat(folder.resolve("err")).isEmptyFile();

    Files.setLastModifiedTime(
        Files.createFile(folder.resolve("cli/src/main/broken")),
        FileTime.from(Instant.now().plusSeconds(5)));
    assertThat(shell(path + "./harken a >out").start().waitFor()).isEqualTo(1);
    assertThat(folder.resolve("out")).isEmptyFile();
    assertThat(folder.resolve("err")).content().contains("chatter", "the build failed");
  }

  private void script(String name, String body) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    assertThat(Files.writeString(file, "#!/bin/sh\n" + body + "\n").toFile().setExecutable(true))
        .isTrue();
  }
}
