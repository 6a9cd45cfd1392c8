package org.harken.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.harken.api.Model;
import org.harken.io.Safetensors;
import org.harken.io.audio.Clip;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EnrolAndTrainTest {
  private static final Path HEAD =
      Path.of("../platform/acoustics/src/main/resources/org/harken/acoustics/kemar.sofa");

  @TempDir Path folder;

  /** Returns a dry beep of a steady pitch. */
  private Path beeps() {
    float[] beeps = new float[3 * Sample.RATE];
    IntStream.range(0, beeps.length)
        .forEach(
            n ->
                beeps[n] =
                    n % 8000 < 5000
                        ? (float) (0.2 * Math.sin(0.5 * n) + 0.1 * Math.sin(1.5 * n))
                        : 0);
    return Sample.wav(folder.resolve("beeps.wav"), beeps);
  }

  private Path hiss() {
    Random random = new Random(1);
    float[] hiss = new float[3 * Sample.RATE];
    IntStream.range(0, hiss.length).forEach(n -> hiss[n] = (float) (0.05 * random.nextGaussian()));
    return Sample.wav(folder.resolve("hiss.wav"), hiss);
  }

  @Test
  void oneEnrolledFileServesEveryPresetAndKnowsItsKind() {
    Path model = folder.resolve("beeps.safetensors");
    assertThat(Run.of("enrol", "--out", model, beeps()).out()).contains("enrolled as other");
    Path scene = folder.resolve("scene.wav");
    Run.of("render", "--source", beeps() + "@-90", "--out", scene);
    for (String preset : List.of("default", "paper", "baseline")) {
      Run run = Run.of("locate", "--config", preset, "--target", model, "--format", "json", scene);
      assertThat(run.field("present")).as(preset).containsExactly("true");
    }
  }

  @Test
  void aBinauralRecordingOfATalkerIsFoundToBeSpeech() {
    Run run =
        Run.of(
            "enrol", "--out", folder.resolve("talker"), Sample.wav(folder.resolve("talker.wav")));
    assertThat(run.out()).contains("enrolled as speech");
    assertThat(run.err()).contains("talker.wav lasts only");
  }

  @Test
  void aBaseKeepsTheTensorsOfOtherWeightings() {
    Path model = folder.resolve("more.safetensors");
    Run.of(
        "enrol",
        "--base",
        "ubm",
        "--config",
        "paper",
        "--set",
        "weighting.components=3",
        "--out",
        model,
        hiss());
    Model written = Safetensors.read(model);
    assertThat(written.tensors().get("gmm.priors").shape()).containsExactly(3);
    assertThat(written.tensors().get("gmm-relative.priors").shape()).containsExactly(16);
    assertThat(written.metadata()).containsEntry("kind", "anything");
  }

  @Test
  void silenceCannotBeEnrolledAndAnInputIsNeverReplaced() {
    Path silence = Sample.wav(folder.resolve("silence.wav"), new float[Sample.RATE]);
    Run run = Run.of("enrol", "--out", folder.resolve("model"), silence);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("silence.wav holds under 0.5 s of sound");
    assertThat(Run.of("enrol", "--out", silence, silence).status()).isEqualTo(2);
  }

  @Test
  void aLocaliserTrainedOnOtherCuesFindsTheSide() {
    Path network = folder.resolve("itd.safetensors");
    Run training =
        Run.of(
            "train",
            "--config",
            "baseline",
            "--set",
            "cues=itd-ild",
            "--set",
            "localiser.hidden=32",
            "--set",
            "localiser.activation=relu",
            "--head",
            HEAD,
            "--speech",
            hiss(),
            "--examples",
            288,
            "--out",
            network);
    assertThat(training.out()).contains("held-out error");
    Path scene = folder.resolve("scene.wav");
    Run.of("render", "--room", HEAD, "--source", hiss() + "@-90", "--out", scene);
    Run run =
        Run.of(
            "locate",
            "--config",
            "baseline",
            "--set",
            "cues=itd-ild",
            "--network",
            network,
            "--format",
            "json",
            scene);
    assertThat(Double.parseDouble(run.field("azimuth").get(0))).isBetween(-120.0, -60.0);
  }

  @Test
  void aStageWithNothingToLearnSaysSo() {
    Run run =
        Run.of(
            "train",
            "--config",
            "paper",
            "--stage",
            "fusion",
            "--head",
            HEAD,
            "--speech",
            hiss(),
            "--out",
            folder.resolve("m"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("the fusion 'paper' has nothing to train");
  }

  @Test
  void aDeadChannelIsLeftOutWithAWarning() {
    float[] live = Clip.read(beeps(), Sample.RATE, warning -> {}).channels()[0];
    Path half = Sample.wav(folder.resolve("half.wav"), new float[live.length], live);

    Run run = Run.of("enrol", "--kind", "other", "--out", folder.resolve("half"), half);
    Run.of("enrol", "--kind", "other", "--out", folder.resolve("mono"), beeps());

    assertThat(run.err()).contains("half.wav has a dead left channel");
    assertThat(folder.resolve("half")).hasSameBinaryContentAs(folder.resolve("mono"));
  }

  @Test
  void aVoiceThatIsDrownedGetsAWarningAndASteadySoundDoesNot() {
    Path model = folder.resolve("model");

    assertThat(Run.of("enrol", "--kind", "speech", "--out", model, hiss()).err())
        .contains("dB above its pauses");
    assertThat(Run.of("enrol", "--kind", "other", "--out", model, hiss()).err())
        .doesNotContain("pauses");
    assertThat(Run.of("enrol", "--kind", "speech", "--out", model, beeps()).err())
        .doesNotContain("pauses");
  }

  @Test
  void theThreeStagesAreTrainedAsOneModelThatLocateTakes() {
    Path model = folder.resolve("joint.safetensors");
    Path small = Sample.wav(folder.resolve("scene.wav"));

    Run training =
        Run.of(
            "train",
            "--stage",
            "all",
            "--set",
            "frontend.bands=4",
            "--head",
            HEAD,
            "--speech",
            hiss(),
            "--examples",
            100,
            "--out",
            model);
    Run run =
        Run.of(
            "locate",
            "--set",
            "frontend.bands=4",
            "--set",
            "model=" + model,
            "--format",
            "json",
            small);

    assertThat(training.out()).contains("held-out error");
    assertThat(run.err()).isEmpty();
    assertThat(run.field("present")).hasSize(1);
  }
}
