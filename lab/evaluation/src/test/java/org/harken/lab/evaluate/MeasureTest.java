package org.harken.lab.evaluate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.harken.api.Azimuth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeasureTest {
  private static final Label LABEL =
      new Label(1, "", "", "", "", "", OptionalInt.empty(), List.of());

  /** The truth is at 30°. */
  private static Outcome outcome(double time, boolean present, double confidence, double... peaks) {
    List<Azimuth> found = Arrays.stream(peaks).mapToObj(Azimuth::new).toList();
    return new Outcome(
        LABEL,
        "",
        time,
        Optional.of(new Azimuth(30)),
        found.stream().findFirst().filter(first -> present),
        confidence,
        found,
        OptionalDouble.empty(),
        Map.of());
  }

  @ParameterizedTest
  @CsvSource({
    "TWO_PEAK_ERROR, 40",
    "TWO_PEAK_FRONT_BACK, 20",
    "ERROR, 80",
    "FRONT_BACK, 20",
    "WRONG_HALF, 40",
    "CONFIDENT, 40",
    "CONFIDENT_ERROR, 50",
    "ON_TRACK, 20"
  })
  void eachMeasureCountsItsOwnKindOfAnswer(Measure measure, double percent) {
    List<Outcome> outcomes =
        List.of(
            outcome(1, true, 0.8, 35, 0), // Right, at the limit.
            outcome(1, true, 0.9, -40, 25), // The masker first.
            outcome(1, true, 0.5, 150, 0), // The mirror image.
            outcome(1, true, 0.5, 120, 0), // Behind, but no mirror image.
            outcome(1, false, 0, 30, 0)); // Called absent.

    assertThat(measure.of(outcomes).orElseThrow().value()).isEqualTo(percent);
  }

  @Test
  void measureThatNoAnswerBearsOnHasNoFigure() {
    assertThat(Measure.CONFIDENT_ERROR.of(List.of(outcome(1, true, 0.5, 30)))).isEmpty();
    assertThat(Measure.FALSE_PRESENCE.of(List.of(outcome(1, true, 0.5, 30)))).isEmpty();
  }

  @Test
  void oneValueHasNoInterval() {
    assertThat(ScoreTable.text(Measure.GAIN, Estimate.mean(new double[] {2}))).isEqualTo("2.00");
    assertThat(ScoreTable.text(Measure.GAIN, Estimate.mean(new double[] {1, 3})))
        .isEqualTo("2.00 (-10.71 to 14.71)");
  }

  /** With the two added scenes the mean is -75, and 2.365 standard errors of 25 are 59.1. */
  @Test
  void aFewScenesThatAgreeLeaveDoubtAndNoImpossibleDifference() {
    Estimate better = Estimate.shareDifference(new double[] {-100, -100, -100, -100, -100, -100});

    assertThat(new double[] {better.value(), better.low(), better.high()})
        .containsExactly(new double[] {-100, -100, -15.9}, within(0.1));
  }

  @Test
  void sharesHaveWilsonIntervals() {
    Estimate none = Estimate.share(0, 20);
    Estimate some = Estimate.share(81, 263);

    assertThat(new double[] {none.low(), none.high(), some.low(), some.high()})
        .containsExactly(new double[] {0, 16.11, 25.53, 36.62}, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({"+++++-+---, 3", "++++++----, 2", "+++-------, 0", "+++++----+, 5"})
  void releaseCountsFromTheTargetsEndUntilItStaysAbsent(String presenceEachSecond, double delay) {
    List<Outcome> steps =
        IntStream.range(0, 10)
            .mapToObj(i -> outcome(i + 1, presenceEachSecond.charAt(i) == '+', 0, 30))
            .toList();

    assertThat(Tracking.release(steps).value()).hasValue(delay);
  }

  @Test
  void aTargetThatWasNeverHeardIsNotLetGo() {
    List<Outcome> steps =
        IntStream.range(0, 10).mapToObj(i -> outcome(i + 1, false, 0, 30)).toList();

    assertThat(Tracking.release(steps).value()).isEmpty();
  }
}
