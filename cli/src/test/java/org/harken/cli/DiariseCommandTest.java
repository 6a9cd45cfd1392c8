package org.harken.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.harken.Audio;
import org.harken.acoustics.Mix;
import org.harken.api.Ears;
import org.harken.cli.input.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiariseCommandTest {
  private static final int HALF = Sample.EARS.length();

  @TempDir Path folder;

  /** The demo's talker at +30°, its mirror image at -30°, and both once more. */
  private Path meeting(String name) {
    Ears one = Sample.EARS;
    Ears all = Ears.silence(4 * HALF);
    for (int turn = 0; turn < 4; turn++) {
      Mix.add(
          turn % 2 == 0 ? one : new Ears(/* left= */ one.right(), /* right= */ one.left()),
          1,
          all,
          turn * HALF);
    }
    return Sample.wav(folder.resolve(name), all.left(), all.right());
  }

  @Test
  void givesALineForEachTurnAndAFileForEachPerson() {
    Run run =
        Run.of(
            "diarize",
            meeting("m.wav"),
            "--set",
            "voice=none",
            "--format",
            "json",
            "--extract",
            folder.resolve("own.wav"));
    assertThat(run.field("speaker"))
        .containsExactly("speaker1", "speaker2", "speaker1", "speaker2");
    for (int turn = 0; turn < 4; turn++) {
      assertThat(Double.valueOf(run.field("azimuth").get(turn)))
          .isCloseTo(turn % 2 == 0 ? 30 : -30, within(5.0));
      assertThat(Double.valueOf(run.field("start").get(turn)))
          .isCloseTo((double) turn * HALF / Sample.RATE + 0.3, within(0.4));
    }
    for (int speaker = 0; speaker < 2; speaker++) {
      Ears own = Audio.read(folder.resolve("own-speaker" + (speaker + 1) + ".wav")).ears();
      assertThat(own.length()).isEqualTo(4 * HALF);
      assertThat(Mix.rms(own.slice(speaker * HALF, (speaker + 1) * HALF)))
          .isGreaterThan(5 * Mix.rms(own.slice((1 - speaker) * HALF, (2 - speaker) * HALF)));
    }
  }

  @Test
  void itsRttmScoresAsTheRecordingDoes() throws IOException {
    Path meeting = meeting("my meeting.wav");
    Path rttm =
        Files.writeString(
            folder.resolve("true.rttm"), Run.of("diarise", meeting, "--format", "rttm").out());
    assertThat(Files.readAllLines(rttm))
        .isNotEmpty()
        .allMatch(line -> line.startsWith("SPEAKER my_meeting 1 "));
    assertThat(Run.of("evaluate", "--rttm", rttm, meeting, "--by-name").out())
        .containsPattern("default +1 +0\\.0");
  }

  @Test
  void aKnownNumberOfSpeakersHolds() {
    assertThat(Run.of("diarise", meeting("m.wav"), "--speakers", 1, "--format", "csv").lines())
        .startsWith("file,speaker,start,end,azimuth")
        .noneMatch(line -> line.contains("speaker2"));
  }

  @Test
  void silenceHasNoTurnsAndABadFileStopsNoOther() throws IOException {
    Path silence = Sample.wav(folder.resolve("quiet.wav"), new float[8000], new float[8000]);
    Run run = Run.of("diarise", Files.writeString(folder.resolve("bad.wav"), "no audio"), silence);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("bad.wav");
    assertThat(run.out()).contains("quiet.wav: nobody speaks");
  }

  @Test
  void theReportHasALaneForEachAndPlaysItsOwnAudio() {
    Path page = folder.resolve("page.html");
    Run.of("diarise", meeting("<b>.wav"), "--set", "voice=none", "--report", page);
    assertThat(page)
        .content(StandardCharsets.UTF_8)
        .contains(
            "&lt;b&gt;.wav",
            "<b>2</b> people",
            "src=\"data:audio/wav;base64,UklGR",
            "<button data-from=")
        .containsPattern("(?s)class=\"lane\".*class=\"lane\"");
  }

  @Test
  void aClickOnATurnPlaysFromItsStart() throws Exception {
    Path page = folder.resolve("page.html");
    Run run =
        Run.of(
            "diarise",
            meeting("m.wav"),
            "--set",
            "voice=none",
            "--format",
            "json",
            "--report",
            page);
    String click =
        """
        <script nonce="test">
        const sound = document.querySelector('audio');
        sound.play = async () => { document.title = 'plays from ' + sound.currentTime + ' s'; };
        document.querySelectorAll('button[data-from]')[2].click();
        </script>
        """;
    // The page's policy must still let its own script run.
    Files.writeString(
        page, Files.readString(page).replace("script-src ", "script-src 'nonce-test' ") + click);

    Matcher played =
        Pattern.compile("plays from ([\\d.]+) s")
            .matcher(Browser.open(page.toUri().toString(), folder));

    assertThat(played.find()).isTrue();
    assertThat(Double.valueOf(played.group(1)))
        .isCloseTo(Double.valueOf(run.field("start").get(2)), within(0.3));
  }

  @Test
  void aReportThatIsNamedAsASpeakersFileIsRefusedBeforeEitherIsWritten() {
    Run run =
        Run.of(
            "diarise",
            meeting("m.wav"),
            "--extract",
            folder.resolve("own.wav"),
            "--report",
            folder.resolve("own-speaker1.wav"));

    assertThat(run.err()).contains("--report and --extract both name");
    assertThat(folder.toFile().list()).containsExactly("m.wav");
  }

  @Test
  void aLongRecordingIsLinkedFromWhereThePageIs() {
    Recording recording = new Recording("m", List.of(meeting("m #1.wav")), false, () -> null);
    Playback playback = new Playback(recording, Sample.RATE, folder.resolve("pages/page.html"));
    playback.skip(3600);
    assertThat(playback.address()).contains("../m%20%231.wav");
  }

  @Test
  void liveSoundLinesUpWithItsInputInAFileAndOnAPipe() throws IOException {
    Path scene = Sample.wav(folder.resolve("scene.wav"));
    Path file = folder.resolve("own.wav");
    assertThat(Run.of("track", scene, "--extract", file).out()).contains("speech at");
    Ears own = Audio.read(file).ears();
    assertThat(own.length()).isEqualTo(HALF);
    assertThat(
            IntStream.rangeClosed(-600, 600)
                .boxed()
                .max(
                    Comparator.comparingDouble(
                        lag ->
                            IntStream.range(600, HALF - 600)
                                .mapToDouble(n -> own.left()[n] * Sample.EARS.left()[n + lag])
                                .sum())))
        .contains(0);

    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Main.run(
        Run.terminal(
            Sample.trickle(Files.readAllBytes(scene)), out, OutputStream.nullOutputStream(), false),
        "track",
        "-",
        "--extract",
        "-");
    assertThat(
            Audio.read(Files.write(folder.resolve("piped.wav"), out.toByteArray())).ears().left())
        .containsExactly(own.left());
  }

  @Test
  void jsonSaysWhoSpeaksAndCsvDoesOnlyAfterANewFlag() {
    Path scene = Sample.wav(folder.resolve("scene.wav"));
    Run json = Run.of("track", scene, "--all", "--format", "json");
    assertThat(json.field("speaking")).contains("true", "false");
    assertThat(Double.valueOf(json.field("since").get(15))).isLessThan(0.7);
    assertThat(Run.of("track", scene, "--all", "--format", "csv").lines().get(0))
        .endsWith(",warnings");
    assertThat(
            Run.of("track", scene, "--all", "--follow", "newest", "--format", "csv").lines().get(0))
        .endsWith(",warnings,name,speaking,since");
  }
}
