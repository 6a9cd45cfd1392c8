package org.harken.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harken.Audio;
import org.harken.acoustics.Kemar;
import org.harken.api.Ears;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenderAndEvaluateTest {
  private static final int RATE = 16_000;

  @TempDir Path folder;
  private Path head;
  private Path noise;

  @BeforeEach
  void writeCorpus() throws IOException {
    head = Files.createDirectories(folder.resolve("rooms")).resolve("kemar.sofa");
    try (InputStream sofa = Kemar.class.getResourceAsStream("kemar.sofa")) {
      Files.copy(sofa, head);
    }
    Random random = new Random(1);
    float[] samples = new float[RATE];
    IntStream.range(0, RATE).forEach(n -> samples[n] = random.nextFloat() - 0.5f);
    Path target = Files.createDirectories(folder.resolve("targets/hiss"));
    noise = target.resolve("test.wav");
    Audio.of(new Ears(samples, samples), RATE).write(noise);
    Files.copy(noise, target.resolve("train.wav"));
  }

  @Test
  void renderedSceneIsScoredRightAtItsAzimuthAndWrongAtAnother() throws IOException {
    Path yaw = Files.writeString(folder.resolve("yaw.csv"), "time,degrees\n0,30\n");
    Run rendered =
        Run.of(
            "render",
            "--room",
            head,
            "--source",
            noise + "@120",
            "--yaw",
            yaw,
            "--rate",
            44_100,
            "--16-bit",
            "--out",
            folder.resolve("a.wav"));
    Path list =
        Files.writeString(
            folder.resolve("list.csv"), "file,azimuth\na.wav,90\nlost.wav,0\na.wav,-90\n");

    Run scored = Run.of("evaluate", "--scenes", list, "--config", "baseline", "--format", "csv");

    assertThat(rendered.status()).isZero();
    assertThat(scored.status()).isEqualTo(1);
    assertThat(scored.err()).contains("lost.wav");
    assertThat(scored.lines())
        .contains("scenes,present,pooled,,baseline,error,50.0,9.45,90.55,%,2");
  }

  @Test
  void corpusGivesScoresRowsAndAReport() throws IOException {
    Path csv = folder.resolve("rows.csv");
    Path report = folder.resolve("report.html");

    Run run =
        Run.of(
            "evaluate",
            "--corpus",
            folder,
            "--condition",
            "alone",
            "--sample",
            4,
            "--config",
            "baseline",
            "--format",
            "json",
            "--csv",
            csv,
            "--report",
            report);

    assertThat(run.status()).isZero();
    assertThat(run.field("row")).containsOnly("enrolled", "any speech");
    assertThat(Files.readAllLines(csv)).hasSize(5);
    assertThat(report)
        .content(StandardCharsets.UTF_8)
        .contains("The target alone", "--sample 4", ", seed 1", "fusion=paper");
  }

  @Test
  void conditionThatNeedsMoreThanTheCorpusHasSaysWhat() {
    Run run = Run.of("evaluate", "--corpus", folder, "--config", "baseline");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("a masker in maskers/");
  }

  @ParameterizedTest
  @CsvSource({
    "--condition nope, all-round",
    "--sample 0, at least 1",
    "--seconds 0, at least 0.1 s",
    "--seconds NaN, at least 0.1 s",
    "--sample 1 --full, contradict",
    "--target speech, own targets",
    "--set target=alarm, own targets",
    "--config paper --config baseline --set adaptation.rounds=2, in baseline",
    "--scenes a.csv, leave out --corpus",
    "--format dcase, only track",
    "--csv x --report x, two files"
  })
  void wrongCallIsExplained(String options, String explanation) {
    Run run =
        Run.of(
            Stream.concat(Stream.of("evaluate", "--corpus", folder), Stream.of(options.split(" ")))
                .toArray());

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(explanation);
  }

  @Test
  void whatIsUsedAndWhatIsLeftOutAreNamed() throws IOException {
    Files.copy(noise, folder.resolve("targets/stray.wav"));

    Run run =
        Run.of(
            "evaluate",
            "--corpus",
            folder,
            "--condition",
            "alone",
            "--sample",
            2,
            "--config",
            "baseline");
    assertThat(run.err())
        .contains(
            "stray.wav is left out",
            "alone: targets hiss; maskers none; rooms kemar",
            "'hiss' lasts only 1.0 s");
  }

  @Test
  void renderWritesNoWavUnderAnotherFormatsName() {
    Path flac = folder.resolve("a.flac");

    assertThat(Run.of("render", "--room", head, "--source", noise + "@0", "--out", flac).status())
        .isEqualTo(2);
    assertThat(flac).doesNotExist();
  }

  @Test
  void renderNeverReplacesItsSource() {
    Run run = Run.of("render", "--room", head, "--source", noise + "@0", "--out", noise);

    assertThat(run.status()).isEqualTo(2);
    assertThat(noise).hasSameBinaryContentAs(noise.resolveSibling("train.wav"));
  }

  @Test
  void twoConfigurationsAreComparedSceneByScene() throws IOException {
    Run.of("render", "--room", head, "--source", noise + "@90", "--out", folder.resolve("a.wav"));
    Path list =
        Files.writeString(
            folder.resolve("list.csv"),
            "file,azimuth,target\na.wav,90,speech\na.wav,90,alarm\na.wav,0,speech\n");
    Path right =
        Files.writeString(
            folder.resolve("right.properties"), "preset = baseline\nexpect = -80:-10\n");
    Object[] call = {"evaluate", "--scenes", list, "--config", "baseline", "--config", right};

    Run plain = Run.of(call);
    Run detailed = Run.of(Stream.concat(Stream.of(call), Stream.of("--detail")).toArray());

    // The differences are 100, 100 and 0 points. With one more each way, their mean and its
    // standard error are both 40, and Student's t is 2.776.
    assertThat(plain.out())
        .contains("less baseline", "+66.7 (-71.1 to +100.0)")
        .doesNotContain("by target");
    assertThat(plain.lines().get(0)).endsWith("in all");
    assertThat(detailed.out()).startsWith(plain.out()).contains("by target");
  }
}
