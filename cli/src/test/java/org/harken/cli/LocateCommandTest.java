package org.harken.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sound.sampled.AudioFileFormat;
import org.harken.Audio;
import org.harken.api.Azimuth;
import org.harken.api.Ears;
import org.harken.io.audio.Clip;
import org.harken.lab.Rendering;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LocateCommandTest {
  private static final float[] LEFT = Sample.EARS.left();
  private static final float[] RIGHT = Sample.EARS.right();

  @TempDir Path folder;

  private Path scene() {
    return Sample.wav(folder.resolve("scene.wav"));
  }

  private static double azimuth(Object... args) {
    Run run =
        Run.of(
            Stream.concat(Stream.of("locate", "--format", "json"), Arrays.stream(args)).toArray());
    assertThat(run.status()).as(run.err()).isZero();
    return Double.parseDouble(run.field("azimuth").get(0));
  }

  @Test
  void jsonHasTheDocumentedFieldsInOrder() {
    Run run = Run.of("locate", scene(), "--format", "json");
    assertThat(run.lines())
        .singleElement()
        .asString()
        .matches(
            "\\{\"file\":\".*scene.wav\",\"azimuth\":-?\\d+\\.\\d,\"confidence\":[01]\\.\\d+,\"present\":true,"
                + "\"sources\":\\[(\\{\"azimuth\":-?\\d+\\.\\d,\"probability\":[01]\\.\\d+},?){1,5}]}");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void oneSceneGivesOneAzimuthInEveryLayout() throws IOException {
    double expected = azimuth(scene());
    float[] dead = new float[LEFT.length];
    assertThat(
            List.of(
                azimuth(
                    Sample.write(
                        folder.resolve("aiff.wav"),
                        AudioFileFormat.Type.AIFF,
                        Sample.RATE,
                        LEFT,
                        RIGHT)),
                azimuth(
                    Sample.write(
                        folder.resolve("a.au"), AudioFileFormat.Type.AU, Sample.RATE, LEFT, RIGHT)),
                azimuth(
                    Sample.wav(folder.resolve("four.wav"), dead, RIGHT, dead, LEFT),
                    "--channels",
                    "4,2"),
                azimuth(
                    "--left",
                    Sample.wav(folder.resolve("l.wav"), LEFT),
                    "--right",
                    Sample.wav(folder.resolve("r.wav"), RIGHT)),
                azimuth(Files.write(folder.resolve("raw"), Sample.raw()), "--rate", Sample.RATE),
                azimuth(scene(), "--rate", 48_000)))
        .containsOnly(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "a.wav, -c:a pcm_u8",
    "a.wav, -c:a pcm_s24le -ar 44100",
    "a.wav, -c:a pcm_s32le -rf64 always",
    "a.wav, -c:a pcm_f32le -write_bext 1",
    "a.wav, -c:a pcm_f64le -ar 384000",
    "a.flac, -ar 96000",
    "a.mp3, -ar 44100 -b:a 256k",
    "a.ogg, -ar 44100 -q:a 9",
    "a.opus, -b:a 256k",
    "a.m4a, -ar 44100 -b:a 256k"
  })
  void oneSceneGivesOneAzimuthInEveryFormat(String name, String options) throws Exception {
    assumeTrue(Sample.onPath("ffmpeg").isPresent(), "needs ffmpeg");
    List<String> call =
        new ArrayList<>(List.of("ffmpeg", "-nostdin", "-v", "quiet", "-i", scene().toString()));
    call.addAll(List.of(options.split(" ")));
    call.add(folder.resolve(name).toString());
    assumeTrue(new ProcessBuilder(call).start().waitFor() == 0, "needs this encoder");
    assertThat(azimuth(folder.resolve(name))).isEqualTo(azimuth(scene()));
  }

  @Test
  void badFilesAreNamedInTheirTurnAndTheOthersStillRun() throws IOException {
    List<Path> files =
        List.of(
            folder.resolve("missing.wav"),
            scene(),
            Files.createFile(folder.resolve("empty.wav")),
            Sample.wav(folder.resolve("mono.wav"), LEFT),
            Files.writeString(folder.resolve("notes.wav"), "Notes on the takes of Monday."),
            Files.createDirectory(folder.resolve("bare")),
            Sample.wav(folder.resolve("three.wav"), LEFT, RIGHT, LEFT),
            scene());
    Run run =
        Run.of(
            Stream.concat(Stream.of("locate", "--format", "json", "--threads", "3"), files.stream())
                .toArray());
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.field("file")).isEqualTo(files.stream().map(Path::toString).toList());
    assertThat(run.field("present")).containsExactly("", "true", "", "", "", "", "", "true");
    assertThat(run.field("error").get(0)).contains("does not exist");
    assertThat(run.err())
        .hasLineCount(6)
        .containsSubsequence(
            "missing.wav does not exist",
            "empty.wav is empty",
            "mono.wav has 1 channel",
            "notes.wav",
            "bare holds no audio",
            "three.wav has 3 channels");
  }

  @Test
  void aFolderGivesTheSameLinesOnAnyNumberOfThreads() {
    // More files than one thread starts ahead, and the first the longest.
    for (int i = 0; i < 40; i++) {
      Ears part = Sample.EARS.slice(500 * i, 500 * i + (i == 0 ? 40_000 : 2000));
      Sample.wav(folder.resolve((100 + i) + ".wav"), part.left(), part.right());
    }
    Run one = Run.of("locate", folder, "--format", "json", "--threads", 1);
    assertThat(one.field("file")).hasSize(40).isSorted();
    assertThat(Run.of("locate", folder, "--format", "json", "--threads", 4)).isEqualTo(one);
  }

  @Test
  void severalTargetsEachGetALineThatNamesThem() {
    Run run =
        Run.of("locate", scene(), "--target", "alarm", "--target", "speech", "--format", "json");
    assertThat(run.field("target")).containsExactly("alarm", "speech");
    assertThat(run.field("azimuth").get(1)).isEqualTo(String.valueOf(azimuth(scene())));
  }

  @Test
  void silenceHasNoAzimuth() {
    Path silence = Sample.wav(folder.resolve("silence.wav"), new float[8000], new float[8000]);
    assertThat(Run.of("locate", silence, "--format", "json").out())
        .contains("\"azimuth\":null,\"confidence\":0.0,\"present\":false");
    assertThat(Run.of("locate", silence).out()).contains("speech is absent");
  }

  @Test
  void warningsNameTheirFile() {
    Path same = Sample.wav(folder.resolve("same.wav"), LEFT, LEFT);
    Path low =
        Sample.write(folder.resolve("low.wav"), AudioFileFormat.Type.WAVE, 8000, LEFT, RIGHT);
    Run run = Run.of("locate", same, low);
    assertThat(run.err()).contains("same.wav: the audio has the same sound", "low.wav: at 8000 Hz");
    assertThat(run.status()).isZero();
    assertThat(Run.of("track", low).err()).contains("low.wav: at 8000 Hz");
  }

  @Test
  void csvKeepsAFileNameFromBecomingAFormula() {
    Run run = Run.of("locate", "=1+1.wav", scene(), "--format", "csv");
    assertThat(run.lines().get(0))
        .startsWith("file,azimuth,confidence,present,azimuth1,probability1")
        .endsWith(",error,warnings");
    assertThat(run.lines().get(1)).startsWith("'=1+1.wav,,,");
    assertThat(run.lines().get(2)).contains("scene.wav," + azimuth(scene()) + ",");
  }

  @Test
  void aYawLogAddsTheRoomsAzimuth() throws IOException {
    Path yaw = Files.writeString(folder.resolve("yaw.csv"), "time,degrees\n0,40\n1,40\n");
    Run run = Run.of("locate", scene(), "--yaw", yaw, "--format", "json");
    double relative = azimuth(scene());
    assertThat(run.field("azimuth")).containsExactly(String.valueOf(relative));
    assertThat(run.field("roomAzimuth"))
        .containsExactly(String.valueOf(new Azimuth(relative + 40).degrees()));
    assertThat(run.err()).contains("--yaw covers 0.0 to 1.0 s");
  }

  @Test
  void onlyAScreenGetsADrawing() {
    assertThat(Run.of("locate", scene()).out()).hasLineCount(1).doesNotContain("\033");
    List<String> drawn =
        Run.onScreen(InputStream.nullInputStream(), "locate", scene())
            .out()
            .replaceAll("\033\\[[0-9;]*m", "")
            .lines()
            .toList();
    // The tallest bar stands over the answer, to the left of the middle.
    assertThat(drawn.get(4).charAt(2 + (int) (180 - azimuth(scene())) / 5)).isEqualTo('█');
    assertThat(drawn.get(6)).containsSubsequence("left", "ahead", "right");
  }

  @Test
  void extractingWithNoWeightingGivesTheRecordingBack() {
    Path out = folder.resolve("out.wav");
    Path fast =
        Sample.write(folder.resolve("fast.wav"), AudioFileFormat.Type.WAVE, 22_050, LEFT, RIGHT);
    assertThat(
            Run.of("locate", fast, "--config", "baseline", "--window", 0.5, "--extract", out)
                .status())
        .isZero();
    Clip clip = Clip.read(out, warning -> {});
    assertThat(clip.originalRate()).isEqualTo(22_050);
    assertThat(clip.channels()[0]).containsExactly(LEFT, within(1e-3f));
    assertThat(clip.channels()[1]).containsExactly(RIGHT, within(1e-3f));
  }

  @Test
  void extractingTheTalkerOnTheLeftTakesMoreFromTheRightEar() {
    Path out = folder.resolve("out.wav");
    Run.of("locate", scene(), "--extract", out);
    float[][] ears = Clip.read(out, warning -> {}).channels();
    assertThat(energy(ears[0]) / energy(ears[1])).isGreaterThan(1.5 * energy(LEFT) / energy(RIGHT));
  }

  @Test
  void anOutputNeverReplacesAnInput() throws IOException {
    Path scene = scene();
    Path yaw = Files.writeString(folder.resolve("yaw.csv"), "0,0\n");
    Path model = Files.writeString(folder.resolve("alice.safetensors"), "a model");
    Path config = Files.writeString(folder.resolve("my.properties"), "target = alice.safetensors");
    for (Path input : List.of(scene, yaw, model, config)) {
      byte[] before = Files.readAllBytes(input);
      for (List<String> call :
          List.of(
              List.of("locate", "--extract"),
              List.of("locate", "--report"),
              List.of("track", "--report"))) {
        Run run = Run.of(call.get(0), scene, "--yaw", yaw, "--config", config, call.get(1), input);
        assertThat(run.err()).contains("would replace the input");
        assertThat(input).hasBinaryContent(before);
      }
    }
  }

  @Test
  void aFailedFileLeavesOldOutputsWhole() throws IOException {
    Path wav = Files.writeString(folder.resolve("old.wav"), "old");
    Path page = Files.writeString(folder.resolve("old.html"), "old");
    Path nothing = Sample.wav(folder.resolve("nothing.wav"), new float[0], new float[0]);
    assertThat(Run.of("locate", nothing, "--extract", wav, "--report", page).status()).isEqualTo(1);
    assertThat(wav).hasContent("old");
    assertThat(page).hasContent("old");
  }

  private static double energy(float[] samples) {
    return IntStream.range(0, samples.length).mapToDouble(n -> samples[n] * samples[n]).sum();
  }

  @Test
  void aSoundThatIsNoSpeechPointsToTheTargetThatFindsIt() {
    float[] tone = new float[2 * Sample.RATE];
    for (int n = 0; n < tone.length; n++) {
      tone[n] = (float) (0.1 * (n * 310.0 / Sample.RATE % 1 - 0.5));
    }
    Path hum = folder.resolve("hum.wav");
    Rendering.anechoic().source(Audio.mono(tone, Sample.RATE), 60).render().write(hum);
    Random random = new Random(1);
    float[][] hiss = new float[2][tone.length];
    Stream.of(hiss)
        .forEach(
            ear ->
                IntStream.range(0, ear.length)
                    .forEach(n -> ear[n] = random.nextFloat(-0.1f, 0.1f)));

    assertThat(Run.of("locate", hum, hum).err().lines())
        .singleElement()
        .asString()
        .contains("--target anything");
    assertThat(Run.of("track", hum).err().lines())
        .singleElement()
        .asString()
        .contains("--target anything");
    assertThat(Run.of("locate", hum, "--target", "anything", "--format", "json").field("present"))
        .containsExactly("true");
    assertThat(Run.of("locate", Sample.wav(folder.resolve("hiss.wav"), hiss)).err())
        .doesNotContain("anything");
  }
}
