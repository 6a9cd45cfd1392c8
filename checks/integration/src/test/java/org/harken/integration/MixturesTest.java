package org.harken.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.harken.Audio;
import org.harken.Harken;
import org.harken.Localisation;
import org.harken.ModelFiles;
import org.harken.api.Adaptation;
import org.harken.api.AdaptationPlugin;
import org.harken.api.Azimuth;
import org.harken.api.Blueprint;
import org.harken.api.Setup;
import org.harken.api.Shifts;
import org.harken.api.SourceModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Backgrounds and adaptations count under the default. */
class MixturesTest {
  private static final Path DEMO =
      Build.ROOT.resolve("cli/src/main/resources/org/harken/cli/demo.wav");

  @TempDir Path folder;

  private final List<String> warnings = new ArrayList<>();

  private Localisation locate(Harken.Builder builder) {
    try (Harken harken = builder.warnings(warnings::add).build()) {
      return harken.locate(DEMO);
    }
  }

  /** Makes the background far louder or softer than anything that is heard. */
  private record Shifting(String name, float shift, AtomicInteger calls)
      implements AdaptationPlugin {
    @Override
    public Blueprint<Adaptation> prepare(Setup setup) {
      return Blueprint.stateless(
          setup,
          expectation -> {
            calls.incrementAndGet();
            Shifts shifts = expectation.start();
            Arrays.fill(shifts.background(), shift);
            return shifts;
          });
    }
  }

  @Test
  void anAdaptationPluginIsCalledAndChangesTheAnswer() {
    List<Shifting> plugins =
        List.of(
            new Shifting("louder", 5, new AtomicInteger()),
            new Shifting("softer", -20, new AtomicInteger()));
    List<Localisation> answers =
        plugins.stream()
            .map(plugin -> locate(Harken.builder().plugin(plugin).set("adaptation", plugin.name())))
            .toList();

    assertThat(locate(Harken.builder().plugin(plugins.get(0)).set("adaptation", "louder")).belief())
        .isEqualTo(answers.get(0).belief());
    assertThat(plugins).allMatch(plugin -> plugin.calls().get() > 0);
    assertThat(answers.get(0).belief()).isNotEqualTo(answers.get(1).belief());
    assertThat(warnings).isEmpty();
  }

  @Test
  void aUniversalBackgroundOfOnesOwnIsRead() {
    Path hiss = folder.resolve("hiss.safetensors");
    ModelFiles.save(
        Harken.builder()
            .enroller()
            .kind(SourceModel.Kind.ANYTHING)
            .add(Audio.of(Sounds.from(90, 30), Sounds.RATE))
            .enrol(),
        hiss);

    assertThat(locate(Harken.builder().background(hiss)).belief())
        .isNotEqualTo(locate(Harken.builder().background("ubm")).belief());
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "weighting | gmm-relative, recurrent",
        "adaptation | one-gain",
        "adaptation.rounds | 2",
        "background | babble16"
      })
  void namingWhatTheyServeTurnsThemOn(String key, String value) {
    Localisation with = locate(Harken.builder().set(key, value));

    assertThat(with.azimuth().orElseThrow().degrees()).isCloseTo(30, within(Azimuth.TOLERANCE));
    assertThat(with.belief()).isNotEqualTo(locate(Harken.builder()).belief());
    assertThat(warnings).isEmpty();
  }
}
