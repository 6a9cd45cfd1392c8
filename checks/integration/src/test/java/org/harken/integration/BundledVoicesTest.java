package org.harken.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.harken.Audio;
import org.harken.Harken;
import org.harken.ModelFiles;
import org.harken.acoustics.Mix;
import org.harken.api.Ears;
import org.harken.api.SourceModel;
import org.harken.lab.Rendering;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The bundled voice and extractor, on synthetic talkers that neither was trained on. */
class BundledVoicesTest {
  private static final Path SOUNDS = Build.ROOT.resolve("examples/sounds");
  private static final int RATE = 16_000;

  private static Ears heard(String talker, double azimuth) {
    return Rendering.anechoic()
        .source(Audio.read(SOUNDS.resolve(talker + ".flac")), azimuth)
        .render()
        .ears()
        .slice(0, 4 * RATE);
  }

  /** Returns how far the error lies under the wanted sound, in dB. */
  private static double clarity(Ears output, Ears wanted) {
    return 20
        * Math.log10(Mix.rms(wanted) / Mix.rms(Mix.sum(List.of(output, Mix.scaled(wanted, -1)))));
  }

  private static Ears extracted(String extractor, Ears sound) {
    try (Harken harken = Harken.builder().set("extractor", extractor).expect("30:50").build()) {
      return harken.extract(Audio.of(sound, RATE)).ears();
    }
  }

  @Test
  void theWienerFilterBeatsTheMaskAndLeavesALoneTalkerAlone() {
    Ears ann = heard("ann", 40);
    Ears both = Mix.sum(List.of(ann, heard("bob", -30)));

    assertThat(clarity(extracted("wiener", both), ann))
        .isGreaterThan(clarity(both, ann) + 5.5)
        .isGreaterThan(clarity(extracted("mask", both), ann) + 1);
    assertThat(clarity(extracted("wiener", ann), ann)).isGreaterThan(15);
  }

  @Test
  void anEnrolledTalkerIsPresentInHisOwnTurnAndNotInAnotherMans(@TempDir Path folder) {
    Path bob = folder.resolve("bob.safetensors");
    ModelFiles.save(
        Harken.builder()
            .enroller()
            .kind(SourceModel.Kind.SPEECH)
            .add(SOUNDS.resolve("bob.flac"))
            .enrol(),
        bob);
    Ears meeting = Audio.read(SOUNDS.resolve("meeting.flac")).ears();

    try (Harken harken = Harken.builder().target(bob).build()) {
      assertThat(harken.locate(meeting.slice(5 * RATE, 7 * RATE), RATE).present()).isTrue();
      assertThat(harken.locate(meeting.slice(28 * RATE, 30 * RATE), RATE).present()).isFalse();
    }
  }
}
