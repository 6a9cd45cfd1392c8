package org.harken.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.harken.Audio;
import org.harken.acoustics.Mix;
import org.harken.api.Ears;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrackCommandTest {
  private static final int STEPS = Sample.EARS.length() / 1600;

  @TempDir Path folder;

  private Path scene() {
    return Sample.wav(folder.resolve("scene.wav"));
  }

  @Test
  void thereIsALineEvery100Milliseconds() {
    Run run = Run.of("track", scene(), "--format", "json");
    assertThat(run.field("time")).hasSize(STEPS).startsWith("0.1", "0.2", "0.3");
    assertThat(run.out()).doesNotContain("roomAzimuth", "file", "target");
    assertThat(Run.of("track", scene(), "--format", "csv").lines())
        .hasSize(STEPS + 1)
        .first()
        .asString()
        .startsWith("time,azimuth,confidence,present,");
  }

  @Test
  void aPipeGivesTheLinesOfAFileWhileTheHeadTurns() throws IOException {
    Path yaw = Files.writeString(folder.resolve("yaw.csv"), "0,-20\n3,25\n");
    Run file = Run.of("track", scene(), "--yaw", yaw, "--format", "json");
    assertThat(file.out()).hasLineCount(STEPS).contains("roomAzimuth");
    assertThat(
            Run.reading(
                Sample.trickle(Files.readAllBytes(scene())),
                "track",
                "-",
                "--yaw",
                yaw,
                "--format",
                "json"))
        .isEqualTo(file);
    assertThat(
            Run.reading(
                Sample.trickle(Sample.raw()),
                "track",
                "-",
                "--rate",
                16_000,
                "--encoding",
                "S16_LE",
                "--yaw",
                yaw,
                "--format",
                "json"))
        .isEqualTo(file);
  }

  @Test
  void aCaptureDeviceGivesTheLinesOfAFileAndFailsWhenItVanishes() {
    assertThat(Run.of("track", "--list-devices").out()).contains("Fake Ears");
    Run live = Run.of("track", "--device", "fake e", "--rate", 16_000);
    assertThat(live.out()).isEqualTo(Run.of("track", scene()).out());
    assertThat(live.err()).hasLineCount(1).contains("Fake Ears", "stopped recording");
    assertThat(live.status()).isEqualTo(1);
    assertThat(Run.of("track", "--device", "Fake Ears").err())
        .hasLineCount(1)
        .contains("can't record 2 channels at 48000 Hz");
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "json", "csv"})
  void eachLineIsOutBeforeMoreAudioIsRead(String format) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    List<String> whenHalfASecondIsIn = new ArrayList<>();
    InputStream pause =
        new ByteArrayInputStream(new byte[0]) {
          @Override
          public synchronized int read(byte[] into, int offset, int length) {
            whenHalfASecondIsIn.add(out.toString(StandardCharsets.UTF_8));
            return -1;
          }
        };
    InputStream in =
        new SequenceInputStream(new ByteArrayInputStream(Sample.raw(), 0, 32_000), pause);
    Main.run(
        Run.terminal(in, out, OutputStream.nullOutputStream(), false),
        "track",
        "-",
        "--rate",
        "16000",
        "--format",
        format);
    assertThat(whenHalfASecondIsIn.get(0)).hasLineCount(format.equals("csv") ? 6 : 5);
  }

  @Test
  void aShorterWindowLetsGoSooner() {
    Ears thenSilence = Sample.EARS.slice(0, Sample.EARS.length() + 24_000);
    Path file = Sample.wav(folder.resolve("stops.wav"), thenSilence.left(), thenSilence.right());
    assertThat(Run.of("track", file, "--config", "paper", "--format", "json").field("present"))
        .endsWith("true");
    assertThat(
            Run.of("track", file, "--config", "paper", "--format", "json", "--window", 0.3)
                .field("present"))
        .endsWith("false");
  }

  @Test
  void oscSendsEachAzimuthAsAnAdmObject() throws IOException {
    try (DatagramSocket receiver =
        new DatagramSocket(0, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
      receiver.setSoTimeout(10_000);
      Run run =
          Run.of(
              "track",
              scene(),
              "--config",
              "paper",
              "--target",
              "speech",
              "--target",
              "alarm",
              "--format",
              "json",
              "--osc",
              "127.0.0.1:" + receiver.getLocalPort());
      assertThat(run.lines()).hasSize(2 * STEPS);
      for (int i = 0; i < 2 * STEPS; i++) {
        DatagramPacket packet = new DatagramPacket(new byte[64], 64);
        receiver.receive(packet);
        assertThat(packet.getLength()).isEqualTo(24);
        assertThat(new String(packet.getData(), 0, 20, StandardCharsets.US_ASCII))
            .isEqualTo("/adm/obj/" + (1 + i % 2) + "/azim\0,f\0\0");
        assertThat(ByteBuffer.wrap(packet.getData()).getFloat(20))
            .isEqualTo(Float.parseFloat(run.field("azimuth").get(i)));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"127.0.0.1", "127.0.0.1:0", "127.0.0.1:70000"})
  void oscNeedsAPort(String address) {
    assertThat(Run.of("track", scene(), "--osc", address).err()).contains("--osc takes HOST:PORT");
  }

  /** The demo's talker at +30°, and a second later its mirror image at -30°, as one more talker. */
  private Path company() {
    Ears one = Sample.EARS;
    Ears both = Ears.silence(2 * one.length());
    Mix.add(one, 1, both, 0);
    Mix.add(new Ears(/* left= */ one.right(), /* right= */ one.left()), 1, both, one.length());
    return Sample.wav(folder.resolve("company.wav"), both.left(), both.right());
  }

  @Test
  void eachTalkerGetsANumberAFileAndATurn() {
    Run located =
        Run.of(
            "locate",
            company(),
            "--all",
            "--format",
            "json",
            "--extract",
            folder.resolve("own.wav"));
    assertThat(located.field("source")).containsExactly("1", "2");
    assertThat(located.field("azimuth").stream().map(Double::valueOf))
        .satisfiesExactly(
            first -> assertThat(first).isBetween(25.0, 35.0),
            second -> assertThat(second).isBetween(-35.0, -25.0));
    int half = Sample.EARS.length();
    for (int source = 1; source <= 2; source++) {
      Ears own = Audio.read(folder.resolve("own-" + source + ".wav")).ears();
      assertThat(own.length()).isEqualTo(2 * half);
      double firstToSecond = Mix.rms(own.slice(0, half)) / Mix.rms(own.slice(half, 2 * half));
      assertThat(source == 1 ? firstToSecond : 1 / firstToSecond).isGreaterThan(2);
    }
    assertThat(Run.of("track", company(), "--format", "rttm").lines())
        .satisfiesExactly(
            first -> assertThat(first).startsWith("SPEAKER company 1 0.").contains("source1"),
            second -> assertThat(second).contains("source2"));
    Run.of("track", company(), "--all", "--report", folder.resolve("page.html"));
    assertThat(folder.resolve("page.html")).content(StandardCharsets.UTF_8).contains("Last at");
  }

  /** Returns the demo's talker, from some seconds into a silent recording of eight. */
  private Path talkerFrom(double seconds) {
    Ears all = Ears.silence(8 * Sample.RATE);
    Mix.add(Sample.EARS, 1, all, (int) (seconds * Sample.RATE));
    return Sample.wav(folder.resolve("late.wav"), all.left(), all.right());
  }

  @Test
  void aTalkersFileHoldsTheWordsBeforeItWasCounted() {
    Path scene = talkerFrom(1.3);
    Run.of("locate", scene, "--extract", folder.resolve("plain.wav"));
    Run.of("locate", scene, "--all", "--extract", folder.resolve("own.wav"));

    Ears plain = Audio.read(folder.resolve("plain.wav")).ears().slice(0, 2 * Sample.RATE - 800);
    Ears own = Audio.read(folder.resolve("own-1.wav")).ears().slice(0, plain.length());
    assertThat(Mix.rms(own)).isGreaterThan(Mix.rms(plain) / 2);
  }

  @Test
  void noNumberedFileReplacesAnInputOrTheReportAndOldOnesAreNamed() throws IOException {
    Path pattern = folder.resolve("own.wav");
    Path old = Files.copy(scene(), folder.resolve("own-7.wav"));

    assertThat(Run.of("locate", old, "--all", "--extract", pattern).status()).isNotZero();
    assertThat(
            Run.of(
                    "locate",
                    scene(),
                    "--all",
                    "--extract",
                    pattern,
                    "--report",
                    folder.resolve("own-1.wav"))
                .err())
        .contains("both name");
    assertThat(folder.resolve("own-1.wav")).doesNotExist();
    Path page = folder.resolve("both");
    assertThat(Run.of("locate", scene(), "--all", "--extract", page, "--report", page).status())
        .isZero();
    assertThat(Run.of("locate", scene(), "--all", "--extract", pattern).err())
        .contains("own-7.wav was there before")
        .doesNotContain("own-1.wav");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "4"})
  void aTurnEndsWithItsSpeechWhateverTheWindow(String window) {
    List<String> turns =
        Run.of("track", talkerFrom(0), "--format", "rttm", "--window", window).lines();

    String[] last = turns.get(turns.size() - 1).split(" ", -1);
    assertThat(Double.parseDouble(last[3]) + Double.parseDouble(last[4])).isBetween(2.2, 3.5);
  }

  @Test
  void aWindowedPresetsTurnsLoseItsUsualWindow() {
    Path scene = talkerFrom(0);

    assertThat(Run.of("track", scene, "--format", "rttm", "--config", "classic").lines())
        .isNotEmpty()
        .isEqualTo(
            Run.of("track", scene, "--format", "rttm", "--config", "classic", "--window", "2")
                .lines());
  }

  @Test
  void soundsOnOppositeSidesAreNotTakenForARigWithNoHead() {
    List<String> confidences =
        Run.of("track", Sample.wav(folder.resolve("both.wav")), "--format", "json")
            .field("confidence");

    assertThat(confidences.subList(10, 26)).allMatch(each -> Double.parseDouble(each) > 0.5);
  }

  @Test
  void aCamerasClockTimesAreRefused() throws IOException {
    Path seen = Files.writeString(folder.resolve("faces.csv"), "time,azimuth\n1760000000,30\n");

    assertThat(Run.of("track", scene(), "--expect", seen).err()).contains("faces.csv", "clock");
  }

  @Test
  void aCamerasPriorCountsFromItsTime() throws IOException {
    Path seen =
        Files.writeString(folder.resolve("faces.csv"), "time,azimuth,spread\n0,\n1,150,3\n");
    Run plain = Run.of("track", scene(), "--config", "classic", "--format", "json");
    Run guided =
        Run.of("track", scene(), "--config", "classic", "--format", "json", "--expect", seen);
    assertThat(guided.lines().subList(0, 10)).isEqualTo(plain.lines().subList(0, 10));
    assertThat(Double.valueOf(guided.field("confidence").get(15)))
        .isLessThan(Double.valueOf(plain.field("confidence").get(15)));
  }

  @Test
  void aFaultReachesTheJsonAndTheReport() {
    Path mono = Sample.wav(folder.resolve("mono.wav"), Sample.EARS.left(), Sample.EARS.left());
    Run run = Run.of("locate", mono, "--format", "json", "--report", folder.resolve("page.html"));
    assertThat(run.out()).contains("\"warnings\":[\"same-channels\"]");
    assertThat(run.err()).contains("mono.wav", "microphone at each ear");
    assertThat(folder.resolve("page.html"))
        .content(StandardCharsets.UTF_8)
        .contains("same-channels");
  }

  @Test
  void aLiveStreamOnAScreenRedrawsOneLine() {
    String screen =
        Run.onScreen(
                Sample.trickle(Sample.raw()), "track", "--device", "Fake Ears", "--rate", 16_000)
            .out();
    assertThat(screen.chars().filter(c -> c == '\r')).hasSize(STEPS);
    assertThat(screen).containsOnlyOnce("\n").contains("●");
  }

  @Test
  void aStreamThatFailsStillGetsItsReport() {
    ByteBuffer floats = ByteBuffer.allocate(8 * 16_001);
    IntStream.range(0, 16_000)
        .forEach(n -> floats.putFloat(Sample.EARS.left()[n]).putFloat(Sample.EARS.right()[n]));
    floats.putFloat(Float.NaN);
    Path page = folder.resolve("page.html");
    Run run =
        Run.reading(
            Sample.trickle(floats.array()),
            "track",
            "-",
            "--rate",
            16_000,
            "--encoding",
            "f32be",
            "--report",
            page);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("standard input has a sample of NaN");
    assertThat(page).content(StandardCharsets.UTF_8).contains("Azimuth over time");
  }
}
