package org.harken.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

  private static Run locate(Path scene, List<String> settings, Object... more) {
    return Run.of(
        Stream.of(
                Stream.of("locate", scene, "--format", "json"), settings.stream(), Stream.of(more))
            .flatMap(part -> part)
            .toArray());
  }

  /** A mismatch prints the command, and that keeps what the bundled model knows. */
  @Test
  void theDefaultIsFittedToOtherBandsAndCuesByTheCommandThatItsErrorGives() {
    Path model = folder.resolve("joint.safetensors");
    Path scene = Sample.wav(folder.resolve("scene.wav"));
    List<String> settings = List.of("--set", "frontend.bands=48", "--set", "cues=ccf-ild,itd-ild");
    Run refused = locate(scene, settings);
    String command = refused.err().replaceAll("(?s).*`harken (.*)`.*", "$1");
    Map<String, Object> own = Map.of("FOLDER", scene, "new.safetensors", model, "2000", 100);

    Run training =
        Run.of(Stream.of(command.split(" ")).map(word -> own.getOrDefault(word, word)).toArray());
    Run run = locate(scene, settings, "--set", "model=" + model);

    assertThat(refused.status()).isEqualTo(2);
    assertThat(training.out()).contains("held-out error");
    assertThat(run.err()).isEmpty();
    assertThat(run.field("azimuth")).containsExactly("30.0");
    assertThat(
            locate(scene, settings, "--set", "model=" + model, "--set", "frontend.bandwidth=2")
                .err())
        .contains(
            "trained after the frontend 'gammatone bands=48', not 'gammatone bands=48 bandwidth=2'");
  }

  @Test
  void theThreeStagesLearnFromNothingWhichSideASoundIsOn() {
    Path model = folder.resolve("joint.safetensors");
    List<String> settings =
        List.of(
            "--set",
            "frontend.bands=4",
            "--set",
            "frontend.lowest=400",
            "--set",
            "frontend.highest=3000");
    Stream<Object> call =
        Stream.of("train", "--stage", "all", "--speech", hiss(), "--examples", 320, "--out", model);
    Run.of(Stream.concat(call, settings.stream()).toArray());

    for (int side : new int[] {-1, 1}) {
      Path scene = folder.resolve(side + ".wav");
      Run.of("render", "--source", hiss() + "@" + 70 * side, "--out", scene);
      Run run = locate(scene, settings, "--set", "model=" + model, "--set", "fusion.bias=10");

      assertThat(side * Double.parseDouble(run.field("azimuth").get(0))).isBetween(35.0, 145.0);
    }
  }

  @Test
  void aStageAloneGoesOnFromABundledModelAndRecordsWhatItFollowed() {
    Path model = folder.resolve("fusion.safetensors");
    Path scene = Sample.wav(folder.resolve("scene.wav"));
    Run.of("train", "--from", "fusion", "--speech", scene, "--examples", 100, "--out", model);
    List<String> settings = List.of("--set", "fusion=learned", "--set", "fusion.model=" + model);

    Run classic = locate(scene, settings, "--config", "classic");

    assertThat(classic.err()).isEmpty();
    assertThat(classic.field("azimuth")).containsExactly("30.0");
    assertThat(locate(scene, settings).err())
        .contains(model + " was trained after the localiser 'dnn', not 'recurrent'");
  }
}
