package org.harken.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.harken.Audio;
import org.harken.Harken;
import org.harken.ModelFiles;
import org.harken.api.Stage;
import org.harken.host.PluginHost;
import org.harken.lab.Rendering;
import org.harken.lab.Scores;
import org.harken.lab.Training;
import org.harken.testkit.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a plugin's author can do from a test of their own, with the public classes alone. */
class LabTest {
  @TempDir Path folder;

  private static Audio noise(long seed) {
    return Audio.mono(Signals.noise(seed, Sounds.RATE), Sounds.RATE);
  }

  private Path scenes(String rows) throws IOException {
    Rendering.in(Sounds.HEAD).source(noise(1), 90).render().write(folder.resolve("left.wav"));
    Rendering.in(Sounds.HEAD)
        .source(noise(2), -60)
        .yaw(time -> 30)
        .render()
        .write(folder.resolve("right.wav"));
    return Files.writeString(folder.resolve("scenes.csv"), "file,azimuth\n" + rows);
  }

  @Test
  void samplesThatAreNoNumbersAreNeitherRenderedNorWritten() {
    float[] samples = {0, Float.NaN};

    assertThatThrownBy(() -> Rendering.anechoic().source(Audio.mono(samples, 16_000), 0))
        .hasMessageContaining("sample 1 of the audio is NaN");
    assertThatThrownBy(
            () -> Audio.of(new float[][] {samples, samples}, 16_000).write(folder.resolve("a.wav")))
        .hasMessageContaining("sample 1 of the audio is NaN");
  }

  @Test
  void renderedScenesAreScored() throws IOException {
    Scores scores =
        Scores.of(
            Harken.builder().config("baseline"),
            scenes("left.wav,90\nright.wav,-90\nleft.wav,0\nleft.wav,20\n"));

    assertThat(scores.errors()).isEqualTo(0.5);
    assertThat(scores.falsePresence()).isNaN();
  }

  @Test
  void aRowThatCannotBeScoredFailsTheScoring() throws IOException {
    Path list = scenes("left.wav,90\nlost.wav,0\n");

    assertThatThrownBy(() -> Scores.of(Harken.builder().config("baseline"), list))
        .hasMessageContaining("lost.wav");
  }

  private Harken.Builder withExample(String project) throws IOException {
    Path plugins = Files.createDirectories(folder.resolve("plugins"));
    Jar.of(Build.classes(project)).writeTo(plugins.resolve("example.jar"));
    return Harken.builder().config("baseline").plugins(PluginHost.watch(plugins, report -> {}));
  }

  @Test
  void theExampleCueAndLocaliserAreTrainedToTellTheSide() throws IOException {
    Path list = scenes("");
    Path model = folder.resolve("centroids.safetensors");

    Training.of(withExample("examples/cue").set("cues", "coherence").set("localiser", "centroids"))
        .only(Stage.LOCALISER)
        .head(Sounds.HEAD)
        .speech(folder.resolve("left.wav"))
        .examples(288)
        .train(model);

    try (Harken harken =
        withExample("examples/cue")
            .set("cues", "coherence")
            .set("localiser", "centroids")
            .network(model)
            .build()) {
      assertThat(harken.locate(list.resolveSibling("right.wav")).azimuth().orElseThrow().degrees())
          .isBetween(-135.0, -45.0);
    }
  }

  @Test
  void aModelThatLacksAPluginsTensorsIsCuredAsTheErrorSays() throws IOException {
    assertThatThrownBy(
            () -> withExample("examples/source-model").set("weighting", "template").build())
        .hasMessageContainingAll(
            "lacks the tensors of the weighting 'template'",
            "enrol --base speech --set weighting=template")
        .hasMessageNotContaining("damaged");

    Path model = folder.resolve("speech.safetensors");
    ModelFiles.save(
        withExample("examples/source-model")
            .set("weighting", "template")
            .enroller()
            .base("speech")
            .add(noise(3))
            .enrol(),
        model);

    assertThat(ModelFiles.load(model).model().tensors())
        .containsKeys("template.spectrum", "gmm.means");
    try (Harken harken =
        withExample("examples/source-model")
            .set("weighting", "template")
            .target(model)
            .background(model)
            .build()) {
      Sounds.assertHeardFrom(
          30, harken.locate(Sounds.from(30, 5), Sounds.RATE).azimuth().orElseThrow().degrees());
    }
  }

  @Test
  void aLabelThatIsTheAnswersMirrorImageCountsAsAConfidentFrontBackError() throws IOException {
    Path talk = folder.resolve("talk.wav");
    Files.copy(Build.ROOT.resolve("cli/src/main/resources/org/harken/cli/demo.wav"), talk);
    double heard;
    try (Harken harken = Harken.builder().build()) {
      Audio recording = Audio.read(talk);
      heard = harken.locate(recording).azimuth().orElseThrow().degrees();
      assertThat(harken.locateSources(recording)).hasSize(1);
    }
    String rows = "file,azimuth\ntalk.wav," + heard + "\ntalk.wav," + (180 - heard) + "\n";

    Scores scores = Scores.of(Harken.builder(), Files.writeString(folder.resolve("a.csv"), rows));

    assertThat(scores.frontBackErrors()).isEqualTo(0.5);
    assertThat(scores.confidentErrors()).isEqualTo(0.5);
  }
}
