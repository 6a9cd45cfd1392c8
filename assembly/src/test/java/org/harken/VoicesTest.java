package org.harken;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.harken.api.Blueprint;
import org.harken.api.Ears;
import org.harken.api.Model;
import org.harken.api.Setup;
import org.harken.api.SourceModel;
import org.harken.api.Tensor;
import org.harken.api.Voice;
import org.harken.api.VoicePlugin;
import org.harken.api.VoicePrint;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VoicesTest {
  /** The demo's talker, with most of the siren taken out. */
  private static final Ears DEMO =
      Harken.builder().build().extract(Audio.of(Signals.demo(), Signals.RATE)).ears();

  @TempDir static Path folder;
  private static Path ann;
  private static SourceModel enrolled;

  /** Has one opinion of every two voices. */
  private record Opinion(double logLikelihoodRatio, AtomicInteger prints)
      implements VoicePlugin, Voice {
    @Override
    public String name() {
      return "opinion";
    }

    @Override
    public Blueprint<Voice> prepare(Setup setup) {
      return Blueprint.stateless(setup, this);
    }

    @Override
    public VoicePrint print(float[] speech) {
      prints.incrementAndGet();
      return VoicePrint.of(new float[] {1}, speech.length);
    }

    @Override
    public double logLikelihoodRatio(VoicePrint first, VoicePrint second) {
      return logLikelihoodRatio;
    }
  }

  private final AtomicInteger prints = new AtomicInteger();

  @BeforeAll
  static void enrol() {
    enrolled =
        Harken.builder()
            .enroller()
            .kind(SourceModel.Kind.SPEECH)
            .add(Audio.of(DEMO, Signals.RATE))
            .enrol();
    ann = folder.resolve("Ann Lee.safetensors");
    ModelFiles.save(enrolled, ann);
  }

  private Harken.Builder hearing(double logLikelihoodRatio) {
    return Harken.builder().plugin(new Opinion(logLikelihoodRatio, prints)).set("voice", "opinion");
  }

  @ParameterizedTest
  @CsvSource({"5, Ann Lee, Ann Lee", "-5, , speaker1"})
  void aKnownVoiceGivesItsFilesNameToASourceAndATurn(double ratio, String source, String speaker) {
    Audio demo = Audio.of(DEMO, Signals.RATE);
    try (Harken harken = hearing(ratio).voice(ann).build()) {
      assertThat(harken.locateSources(demo))
          .extracting(Source::name)
          .containsExactly(Optional.ofNullable(source));
      assertThat(harken.diarise(demo)).extracting(Turn::speaker).containsOnly(speaker);
    }
  }

  @ParameterizedTest
  @CsvSource({"5, true", "-5, false"})
  void anEnrolledTargetIsPresentOnlyWithItsOwnVoice(double ratio, boolean present) {
    try (Harken harken = hearing(ratio).target(ann).build()) {
      assertThat(harken.locate(DEMO, Signals.RATE).present()).isEqualTo(present);
      assertThat(harken.tracker(Signals.RATE).push(DEMO).get(18).present()).isEqualTo(present);
    }
  }

  @Test
  void aLoneAnswerForAnyTalkerMakesNoPrint() {
    try (Harken harken = hearing(5).build()) {
      harken.locate(DEMO, Signals.RATE);
      harken.tracker(Signals.RATE).push(DEMO);
    }
    assertThat(prints).hasValue(0);
  }

  @Test
  void aFaultyVoiceIsBlamed() {
    try (Harken harken = hearing(Double.NaN).target(ann).build()) {
      assertThatThrownBy(() -> harken.locate(DEMO, Signals.RATE))
          .hasMessageStartingWith("the voice plugin 'opinion'")
          .hasMessageContaining("NaN");
    }
  }

  @Test
  void aModelWithNoSampleStaysATargetAndSaysHowToGainOne() {
    Model model = enrolled.model();
    Map<String, Tensor> tensors = new HashMap<>(model.tensors());
    assertThat(tensors.remove("voice.samples")).isNotNull();
    Path old = folder.resolve("old.safetensors");
    ModelFiles.save(new SourceModel("old", new Model("old", model.metadata(), tensors)), old);

    List<String> warnings = new ArrayList<>();
    try (Harken harken = hearing(-5).target(old).warnings(warnings::add).build()) {
      assertThat(harken.locate(DEMO, Signals.RATE).present()).isTrue();
    }
    assertThat(warnings)
        .anyMatch(
            warning -> warning.contains("old.safetensors") && warning.contains("enrol it again"));
    assertThatThrownBy(() -> hearing(5).voice(old).build()).hasMessageContaining("can't be named");
  }

  @Test
  void aVoiceThatCouldNameNobodyIsRefused() throws IOException {
    assertThatThrownBy(() -> Harken.builder().set("voice", "none").voice(ann).build())
        .hasMessageContaining("can name nobody");
    Path namesake =
        Files.copy(ann, Files.createDirectory(folder.resolve("other")).resolve(ann.getFileName()));
    assertThatThrownBy(() -> hearing(5).voice(ann).voice(namesake).build())
        .hasMessageContaining("both be called 'Ann Lee'");
  }
}
