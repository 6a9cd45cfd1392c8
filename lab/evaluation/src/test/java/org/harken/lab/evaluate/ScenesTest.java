package org.harken.lab.evaluate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.harken.acoustics.Mix;
import org.harken.api.Azimuth;
import org.harken.api.Ears;
import org.harken.api.SettingException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScenesTest {
  @TempDir static Path root;
  private static Corpus corpus;

  @BeforeAll
  static void writeCorpus() {
    corpus = TinyCorpus.write(root);
  }

  private static List<Scene> draw(Condition condition, Sampling sampling) {
    return sampling.draw(condition, new Grids(corpus).of(condition).recipes());
  }

  private static List<Recording> render(Condition condition, int size) {
    return draw(condition, TinyCorpus.sample(size)).stream().map(Scene::render).toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4, 8, 20})
  void sampleHoldsEachTargetMaskerAndRatioEquallyOften(int size) {
    Map<String, Long> uses =
        draw(Condition.PAPER, TinyCorpus.sample(size)).stream()
            .flatMap(scene -> scene.recipe().factors().stream())
            .filter(level -> !level.startsWith("room"))
            .collect(Collectors.groupingBy(level -> level, Collectors.counting()));

    assertThat(uses.values()).hasSize(6).containsOnly(size / 2L);
  }

  @Test
  void secondsCutASentenceOffButNeverPadIt() {
    for (double seconds : List.of(0.25, 100.0)) {
      Sampling cut = new Sampling(OptionalInt.of(1), false, 1, OptionalDouble.of(seconds));

      assertThat(draw(Condition.PAPER, cut).get(0).render().seconds())
          .isEqualTo(Math.min(seconds, render(Condition.PAPER, 1).get(0).seconds()));
    }
  }

  @Test
  void rowOfFewCellsGetsAsManyScenesAsTheOthers() {
    assertThat(draw(Condition.HEAD, TinyCorpus.sample(12)))
        .filteredOn(scene -> scene.recipe().row().equals("alone"))
        .hasSize(6);
  }

  @Test
  void fullGridPlaysEachSentenceFromEachDirectionOnce() {
    List<Scene> scenes =
        draw(Condition.PAPER, new Sampling(OptionalInt.empty(), true, 1, OptionalDouble.empty()));
    List<Recording> cell =
        scenes.stream()
            .filter(scene -> scene.recipe().equals(scenes.get(0).recipe()))
            .map(Scene::render)
            .toList();

    assertThat(scenes).hasSize(8 * 3 * 19);
    assertThat(cell.stream().map(scene -> scene.label().file() + scene.truthAt(0)))
        .hasSize(3 * 19)
        .doesNotHaveDuplicates();
    for (Recording scene : cell) {
      Azimuth target = scene.truthAt(0).orElseThrow();
      assertThat(target.degrees() % 10).isCloseTo(0, within(1e-9));
      assertThat(scene.label().maskerAzimuths().get(0).distanceTo(target))
          .isGreaterThanOrEqualTo(10);
      assertThat(scene.seconds()).isEqualTo(1);
    }
  }

  @Test
  void scenesDependOnTheSeedAndNotOnEnrolment() {
    Scene first = draw(Condition.PAPER, TinyCorpus.sample(1)).get(0);

    assertThat(render(Condition.SPEECH, 1).get(0).mixture().left())
        .isEqualTo(first.render().mixture().left());
    assertThat(new Scene(1, first.recipe(), 0, 2, Scene.WHOLE).render().mixture().left())
        .isNotEqualTo(first.render().mixture().left());
  }

  @ParameterizedTest
  @EnumSource(names = {"PAPER", "DIFFUSE"})
  void targetKeepsTheStandardLevelAndTheBackdropIsRaised(Condition condition) {
    Path plain = root.resolve("plain-" + condition);
    TinyCorpus.writeRoom(
        plain, IntStream.of(-30, 0, 30), degrees -> new Ears(new float[] {1}, new float[] {1}));
    Corpus inPlainRoom =
        new Corpus(
            root, List.of(plain.toString()), Optional.empty(), TinyCorpus.RATE, warning -> {});

    for (Scene scene :
        TinyCorpus.sample(4).draw(condition, new Grids(inPlainRoom).of(condition).recipes())) {
      Recording recording = scene.render();
      assertThat(Mix.rms(recording.target())).isCloseTo(0.05, within(1e-4));
      assertThat(Mix.rms(recording.rest()))
          .isCloseTo(scene.recipe().ratio() == 0 ? 0.05 : 0.1, within(2e-3));
    }
  }

  @Test
  void noTalkerIsItsOwnMasker() {
    assertThat(render(Condition.TALKER, 4))
        .extracting(scene -> scene.label().target() + " " + scene.label().masker())
        .containsOnly("voice120 voice210", "voice210 voice120");
  }

  @Test
  void absentTargetIsSilentAndHasNoPlace() {
    assertThat(render(Condition.ABSENT, 3))
        .allMatch(
            scene ->
                Mix.rms(scene.target()) == 0
                    && Mix.rms(scene.rest()) > 0
                    && scene.truthAt(0).isEmpty());
  }

  @Test
  void wanderingTalkerKeepsClearOfTheMaskerAndOfItsLastPlace() {
    Recording scene = render(Condition.TRACKING, 1).get(0);

    for (int seconds = 5; seconds < scene.seconds(); seconds += 5) {
      Azimuth place = scene.truthAt(seconds).orElseThrow();
      assertThat(place.distanceTo(scene.truthAt(seconds - 0.1).orElseThrow())).isGreaterThan(20);
      assertThat(place.distanceTo(scene.label().maskerAzimuths().get(0))).isGreaterThan(20);
    }
    assertThat(scene.seconds()).isEqualTo(25);
  }

  @Test
  void conditionThatTheCorpusCannotSupplyIsReportedAndLeftOut() {
    List<String> lacking = new ArrayList<>();

    Experiment experiment =
        new Experiment(
            corpus,
            TinyCorpus.lineup("baseline"),
            List.of(Condition.ALL_ROUND, Condition.ALONE),
            TinyCorpus.sample(3),
            lacking::add);

    assertThat(lacking).singleElement().asString().contains("all-round", "behind the head");
    assertThat(experiment.size()).isEqualTo(3);
  }

  @Test
  void unknownRoomListsTheKnownOnes() {
    assertThatThrownBy(
            () ->
                new Corpus(
                    root, List.of("attic"), Optional.empty(), TinyCorpus.RATE, warning -> {}))
        .isInstanceOf(SettingException.class)
        .hasMessageContainingAll("attic", "front");
  }

  @Test
  void aBurstComesOnlyAfterTheTalkerHasEnded() {
    Recording scene =
        render(Condition.BURST, 2).stream()
            .filter(each -> each.truthAt(0).isPresent())
            .findFirst()
            .orElseThrow();
    int rate = TinyCorpus.RATE;

    assertThat(scene.seconds()).isEqualTo(2);
    assertThat(Mix.rms(scene.rest().slice(0, rate * 11 / 10))).isLessThan(1e-6);
    assertThat(Mix.rms(scene.rest().slice(rate * 12 / 10, rate * 15 / 10))).isGreaterThan(0.01);
  }

  @Test
  void aWaitIsAMinuteOfHissFarBelowTheTalker() {
    Ears heard = render(Condition.WAIT, 1).get(0).mixture();
    int minute = 60 * TinyCorpus.RATE;

    assertThat(Mix.rms(heard.slice(0, minute)) / Mix.rms(heard.slice(minute, heard.length())))
        .isCloseTo(0.01, within(0.001));
  }

  @Test
  void aStrangerIsNeverTheEnrolledVoice() {
    assertThat(render(Condition.STRANGER, 8))
        .allMatch(
            scene ->
                scene.truthAt(0).isEmpty()
                    && !scene.label().masker().equals(scene.label().target()));
  }
}
