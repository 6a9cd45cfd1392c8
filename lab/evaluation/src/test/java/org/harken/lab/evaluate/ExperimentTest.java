package org.harken.lab.evaluate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harken.Harken;
import org.harken.Localisation;
import org.harken.api.Azimuth;
import org.harken.api.AzimuthGrid;
import org.harken.api.Blueprint;
import org.harken.api.Ears;
import org.harken.api.Localiser;
import org.harken.api.LocaliserPlugin;
import org.harken.api.Posteriors;
import org.harken.api.Setup;
import org.harken.engine.chain.Target;
import org.harken.engine.stream.Answer;
import org.harken.lab.report.Page;
import org.harken.spi.Configuration;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExperimentTest {
  @TempDir static Path root;
  private static Corpus corpus;

  @BeforeAll
  static void writeCorpus() {
    corpus = TinyCorpus.write(root);
  }

  private static Recording render(Condition condition) {
    return TinyCorpus.sample(1)
        .draw(condition, new Grids(corpus).of(condition).recipes())
        .get(0)
        .render();
  }

  private static List<SystemUnderTest.Entry> forAnySpeech(Lineup lineup) {
    return lineup.systems().stream().flatMap(system -> system.enter("speech").stream()).toList();
  }

  @Test
  void paperStandsForSixSystemsAndKnowsOnlyMaskersWithATrainingHalf() {
    Findings findings =
        TinyCorpus.run(corpus, TinyCorpus.lineup("paper"), 8, Condition.PAPER).get(0);

    Map<String, Set<String>> maskers =
        findings.outcomes().stream()
            .collect(
                Collectors.groupingBy(
                    Outcome::system,
                    Collectors.mapping(outcome -> outcome.label().masker(), Collectors.toSet())));
    assertThat(maskers)
        .hasSize(6)
        .containsEntry("paper: UBM, adapted", Set.of("hum", "ring"))
        .containsEntry("paper: known masker, adapted", Set.of("hum"));
    assertThat(TinyCorpus.score(findings, "-6 dB", "paper: oracle mask", Measure.ERROR))
        .isLessThan(TinyCorpus.score(findings, "-6 dB", Lineup.NO_MODELS, Measure.ERROR));
  }

  private static Answer answer(String system, Localisation own) {
    return new Answer(
        system,
        own.time(),
        own.azimuth(),
        own.yaw(),
        own.confidence(),
        own.sources(),
        own.belief());
  }

  @Test
  void aMaskerIsKnownOrNotOnTheSameScenes() {
    Findings findings =
        TinyCorpus.run(corpus, TinyCorpus.lineup("default"), 4, Condition.KNOWN).get(0);
    Map<String, List<Outcome>> rows =
        findings.outcomes().stream().collect(Collectors.groupingBy(each -> each.label().row()));
    Recipe told =
        new Grids(corpus)
            .of(Condition.KNOWN).recipes().stream()
                .filter(recipe -> recipe.row().equals("enrolled"))
                .findFirst()
                .orElseThrow();

    assertThat(rows).containsOnlyKeys("enrolled", "not enrolled");
    assertThat(rows.get("enrolled"))
        .map(Outcome::truth)
        .containsExactlyInAnyOrderElementsOf(
            rows.get("not enrolled").stream().map(Outcome::truth).toList());
    Target target =
        SystemUnderTest.enterAll(TinyCorpus.lineup("default").systems(), told, corpus, 1)
            .get(0)
            .chain()
            .targets()
            .get(0);
    assertThat(target.background().name()).isEqualTo("hum");
    assertThat(target.backend().weightings()).as("the mixtures and the network").hasSize(2);
  }

  @Test
  void sharingStagesChangesNoAnswerOfLocate() {
    Recording scene = render(Condition.TRACKING);

    List<Locating.Weighted> results =
        Locating.withWeights(scene, forAnySpeech(TinyCorpus.lineup("baseline", "default")));

    assertThat(results).hasSize(2);
    for (Locating.Weighted result : results) {
      try (Harken harken = Harken.builder().config(result.outcome().system()).build()) {
        Localisation alone = harken.locate(scene.mixture(), scene.rate());
        assertThat(result.outcome())
            .isEqualTo(
                Outcome.of(
                    scene.label(), scene.truthAt(0), answer(result.outcome().system(), alone)));
      }
    }
  }

  @Test
  void trackingScoresTheStepsOfTrackFromOneAndAHalfSecondsAfterEachChange() {
    Recording scene = render(Condition.TRACKING);

    List<Outcome> steps = Tracking.settledSteps(scene, forAnySpeech(TinyCorpus.lineup("baseline")));

    assertThat(steps).hasSize(5 * 36);
    assertThat(steps)
        .extracting(Outcome::time)
        .contains(1.5, 5.0, 6.5, 25.0)
        .doesNotContain(1.4, 5.1, 6.4);
    assertThat(steps.get(35).truth()).isEqualTo(scene.truthAt(4));
    try (Harken harken = Harken.builder().config("baseline").build()) {
      Localisation tracked =
          harken.tracker(scene.rate()).push(scene.mixture().slice(0, 2 * scene.rate())).get(19);
      assertThat(steps)
          .contains(Outcome.of(scene.label(), scene.truthAt(2), answer("baseline", tracked)));
    }
  }

  @Test
  void turningHeadIsScoredInTheRoomsFrame() {
    Findings findings =
        TinyCorpus.run(corpus, TinyCorpus.lineup("default"), 8, Condition.TURN).get(0);

    // The head ends 15° off straight ahead, which would be the miss in its own frame.
    assertThat(findings.outcomes())
        .filteredOn(outcome -> outcome.label().row().equals("turning"))
        .hasSize(4)
        .allMatch(outcome -> outcome.peaks().get(0).isWithin(10, outcome.truth().orElseThrow()));
  }

  @Test
  void extractionGainsNothingWithoutWeightsAndMuchWithTheOracle() {
    Findings findings =
        TinyCorpus.run(corpus, TinyCorpus.lineup("paper"), 2, Condition.EXTRACTION).get(0);

    assertThat(TinyCorpus.score(findings, "0 dB", Lineup.NO_MODELS, Measure.GAIN))
        .isCloseTo(0, within(0.1));
    assertThat(TinyCorpus.score(findings, "0 dB", "paper: oracle mask", Measure.GAIN))
        .isGreaterThan(3);
  }

  @Test
  void soundRigsAreScoredBesideAWallAndAMaskerToo() {
    Findings findings =
        TinyCorpus.run(corpus, TinyCorpus.lineup("baseline"), 8, Condition.RIGS).get(0);

    assertThat(findings.outcomes())
        .extracting(outcome -> outcome.label().row())
        .contains("sound", "sound, beside a wall", "sound, with a masker");
  }

  @Test
  void aLoneTalkerComesThroughInItsSectorFromAFileAndLive() {
    for (Findings findings :
        TinyCorpus.run(
            corpus,
            TinyCorpus.lineup("baseline"),
            14,
            Condition.STEERING,
            Condition.LIVE_STEERING)) {
      assertThat(TinyCorpus.score(findings, "alone", "baseline", Measure.SIGNAL_TO_DISTORTION))
          .as(findings.name())
          .isGreaterThan(15);
    }
  }

  @Test
  void usersPluginIsScoredAndTheLocaliserRunsOnceForAllThatShareIt() {
    AtomicInteger frames = new AtomicInteger();
    Harken.Builder builder =
        Harken.builder().config("paper").plugin(alwaysLeft(frames)).set("localiser", "left");
    Lineup lineup = new Lineup(Map.of("paper", Configuration.of(builder)), false);

    List<Locating.Weighted> results =
        Locating.withWeights(render(Condition.PAPER), forAnySpeech(lineup));

    assertThat(results)
        .hasSize(3)
        .allMatch(result -> result.outcome().azimuth().equals(Optional.of(new Azimuth(90))));
    assertThat(frames).hasValue(99);
  }

  @Test
  void givenBackgroundIsKeptAndOtherwiseThePapersComesFromTheCorpus() {
    Recipe recipe = new Grids(corpus).of(Condition.SPEECH).recipes().get(0);
    Function<Boolean, String> origin =
        given -> {
          Lineup lineup =
              new Lineup(Map.of("mine", Configuration.of(Harken.builder().config("paper"))), given);
          return SystemUnderTest.enterAll(lineup.systems(), recipe, corpus, 1)
              .get(0)
              .chain()
              .targets()
              .get(0)
              .background()
              .model()
              .origin();
        };

    assertThat(origin.apply(true)).contains("ubm");
    assertThat(origin.apply(false)).isEqualTo("the new model");
  }

  @Test
  void failedRowsOfAListAreReportedAndTheOthersScored() throws IOException {
    Recording scene = render(Condition.PAPER);
    TinyCorpus.write(root.resolve("good.wav"), scene.target());
    TinyCorpus.write(root.resolve("quiet.wav"), Ears.silence(TinyCorpus.RATE));
    Azimuth truth = scene.truthAt(0).orElseThrow();
    Path list =
        Files.writeString(
            root.resolve("list.csv"),
            "file,azimuth,target\ngood.wav,%s,\nlost.wav,0,\ngood.wav,left,\ngood.wav,0,nobody\nquiet.wav,absent,\ngood.wav,%s,alarm\n"
                .formatted(truth.degrees(), truth.plus(180).degrees()));
    List<String> failures = new CopyOnWriteArrayList<>();

    Findings findings =
        new LabelledScenes(list, TinyCorpus.lineup("baseline"), warning -> {})
            .run(() -> {}, failures::add);

    assertThat(failures).hasSize(3).allMatch(failure -> failure.contains("list.csv"));
    assertThat(String.join("\n", failures)).contains("lost.wav", "left", "nobody");
    assertThat(findings.outcomes())
        .extracting(outcome -> outcome.label().target())
        .containsExactly("speech", "speech", "alarm");
    assertThat(TinyCorpus.score(findings, "present", "baseline", Measure.ERROR)).isEqualTo(50);
    assertThat(TinyCorpus.score(findings, "absent", "baseline", Measure.FALSE_PRESENCE)).isZero();
    Page page = new Page("list");
    EvaluationReport.addAnswers(findings, page);
    assertThat(page.toString()).containsOnlyOnce("<td>wrong</td>").contains("quiet.wav");
  }

  @Test
  void namesStayTextInTheReportAndInTheCsv() throws IOException {
    Lineup lineup =
        new Lineup(Map.of("=<b>", Configuration.of(Harken.builder().config("baseline"))), false);
    Experiment experiment =
        new Experiment(
            corpus, lineup, List.of(Condition.SPEECH), TinyCorpus.sample(4), message -> {});
    List<Findings> findings = experiment.run(() -> {});

    Page page = EvaluationReport.of(findings, List.of("harken <i>"));
    experiment.illustrate(page);
    OutcomeCsv.write(findings, root.resolve("scenes.csv"));

    assertThat(page.toString())
        .contains("=&lt;b&gt;", "Errors by masker", "oracle mask", "data:image/png")
        .doesNotContain("<b>", "<i>");
    assertThat(Files.readAllLines(root.resolve("scenes.csv")))
        .hasSize(5)
        .last()
        .asString()
        .contains("'=<b>");
  }

  private static LocaliserPlugin alwaysLeft(AtomicInteger frames) {
    return new LocaliserPlugin() {
      @Override
      public String name() {
        return "left";
      }

      @Override
      public Blueprint<Localiser> prepare(Setup setup) {
        Localiser localiser =
            (cues, ratemap) -> {
              frames.addAndGet(cues.frames());
              float[][][] posteriors = new float[cues.frames()][setup.layout().bands()][];
              Stream.of(posteriors)
                  .forEach(frame -> Arrays.fill(frame, new float[] {-20, 0, -20, -20}));
              return new Posteriors(posteriors);
            };
        return new Blueprint<>(setup.layout().withGrid(new AzimuthGrid(4)), () -> localiser);
      }
    };
  }
}
