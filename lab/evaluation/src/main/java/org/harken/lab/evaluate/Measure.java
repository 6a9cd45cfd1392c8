package org.harken.lab.evaluate;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.moment.Mean;

/** A figure that sums up the outcomes of many scenes. */
public enum Measure {
  /** The paper's score: neither of the two strongest peaks is within 5°. */
  TWO_PEAK_ERROR("two-peak error", "%"),
  /** Such an error, with a peak at the target's mirror image. */
  TWO_PEAK_FRONT_BACK("two-peak front-back", "%"),
  /** The one answer is not within 5°, or is "absent". */
  ERROR("one-answer error", "%"),
  /** Such an error, at the target's mirror image. */
  FRONT_BACK("front-back", "%"),
  /** The answer is over 10° off and on the other side of the line through the ears. */
  WRONG_HALF("wrong half", "%"),
  /** The confidence is 0.8 or more. */
  CONFIDENT("confident", "%"),
  /** The errors among the confident answers. */
  CONFIDENT_ERROR("error if confident", "%"),
  /** A target that is not there is called present. */
  FALSE_PRESENCE("false presence", "%"),
  /** The answer changes with the level. */
  MOVED("moved", "%"),
  /** A step's answer is within 10°. */
  ON_TRACK("steps within 10 degrees", "%"),
  /** From the target's end until it is called absent for good. */
  DELAY("mean delay", "s"),
  /** That delay is 2.5 s at most. */
  RELEASED("let go within 2.5 s", "%"),
  /** What extraction adds to the scale-invariant ratio of signal to distortion, over both ears. */
  GAIN("mean gain", "dB"),
  /** The answer is over 15° off, or is "absent". */
  GROSS_ERROR("gross error", "%"),
  /** The answers over 15° off among the confident ones. */
  CONFIDENT_GROSS_ERROR("gross error if confident", "%"),
  /** The answers that are confident and over 15° off, among all. */
  SURE_AND_FAR("confident gross error", "%"),
  /** How long ago a walker was where the answer is. */
  LAG("lag", "s"),
  /** No source is within 10° of a talker. */
  MISSED("missed", "%"),
  /** A source is within 10° of no talker. */
  INVENTED("no talker there", "%"),
  /** A talker is given another source's number. */
  WRONG_SOURCE("wrong source", "%"),
  /** A faulty rig does not get its warning, or a sound one gets any. */
  MISJUDGED("misjudged", "%"),
  /** That ratio itself, after extraction. */
  SIGNAL_TO_DISTORTION("signal to distortion", "dB"),
  /** How far the extracted sound's level difference is from the target's own. */
  LEVEL_DIFFERENCE_ERROR("level difference off", "dB"),
  /** The same for its time difference. */
  TIME_DIFFERENCE_ERROR("time difference off", "us"),
  /** NIST's diarisation error rate with no collar: the sum of the next three. */
  DIARISATION_ERROR("diarisation error", "%"),
  /** Speech that is given to nobody, as a share of all turns' time. */
  MISSED_SPEECH("missed speech", "%"),
  /** Turns that nobody took. */
  FALSE_SPEECH("false speech", "%"),
  /** Speech that is given to the wrong person. */
  CONFUSED_SPEECH("wrong speaker", "%"),
  /** How many people too many or too few are found. */
  MISCOUNT("miscounted", "people");

  private static final double CONFIDENT_FROM = 0.8;
  private static final double GROSS_DEGREES = 15;
  private static final double TRACKING_DEGREES = 10;
  private static final double RELEASE_SECONDS = 2.5;

  private final String title;
  private final String unit;

  Measure(String title, String unit) {
    this.title = title;
    this.unit = unit;
  }

  /** Returns the unit of its estimates. */
  public String unit() {
    return unit;
  }

  /** Returns the name that programs read. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  @Override
  public String toString() {
    return title;
  }

  /** Tells whether two systems' figures rest on the same scenes, whatever they answer. */
  boolean isPaired() {
    return this != INVENTED
        && this != LAG
        && this != CONFIDENT_ERROR
        && this != CONFIDENT_GROSS_ERROR;
  }

  /** Tells whether it counts answers. The errors of a meeting are times, and may pass 100%. */
  boolean isShare() {
    return unit.equals("%") && !Procedure.DIARISE.measures().contains(this);
  }

  /** Returns the figure, unless none of the outcomes bears on it. */
  Optional<Estimate> of(List<Outcome> outcomes) {
    Predicate<Outcome> any = outcome -> true;
    Predicate<Outcome> there = outcome -> outcome.truth().isPresent();
    Predicate<Outcome> confident = outcome -> outcome.confidence() >= CONFIDENT_FROM;
    return switch (this) {
      case TWO_PEAK_ERROR -> share(outcomes, there, outcome -> !outcome.hasRightPeak());
      case TWO_PEAK_FRONT_BACK -> share(outcomes, there, Outcome::hasFrontBackPeak);
      case ERROR -> share(outcomes, there, outcome -> !outcome.isRight());
      case FRONT_BACK -> share(outcomes, there, Outcome::isFrontBack);
      case WRONG_HALF -> share(outcomes, there, Outcome::isInWrongHalf);
      case CONFIDENT -> share(outcomes, any, confident);
      case CONFIDENT_ERROR -> share(outcomes, confident, outcome -> !outcome.isRight());
      case FALSE_PRESENCE ->
          share(outcomes, there.negate(), outcome -> outcome.azimuth().isPresent());
      case GROSS_ERROR -> share(outcomes, there, outcome -> !outcome.isWithin(GROSS_DEGREES));
      case CONFIDENT_GROSS_ERROR ->
          share(outcomes, confident, outcome -> !outcome.isWithin(GROSS_DEGREES));
      case SURE_AND_FAR ->
          share(outcomes, there, confident.and(outcome -> !outcome.isWithin(GROSS_DEGREES)));
      case MISSED -> share(outcomes, there, outcome -> outcome.azimuth().isEmpty());
      case INVENTED -> share(outcomes, outcome -> outcome.azimuth().isPresent(), there.negate());
      case MOVED, WRONG_SOURCE, MISJUDGED ->
          share(
              outcomes,
              outcome -> outcome.value().isPresent(),
              outcome -> outcome.value().orElseThrow() > 0);
      case ON_TRACK -> share(outcomes, there, outcome -> outcome.isWithin(TRACKING_DEGREES));
      case RELEASED ->
          share(
              outcomes,
              outcome -> outcome.value().isPresent(),
              outcome -> outcome.value().orElseThrow() <= RELEASE_SECONDS);
      case SIGNAL_TO_DISTORTION, LEVEL_DIFFERENCE_ERROR, TIME_DIFFERENCE_ERROR, MISCOUNT ->
          figure(outcomes, outcome -> 1);
      case DIARISATION_ERROR, MISSED_SPEECH, FALSE_SPEECH, CONFUSED_SPEECH ->
          figure(outcomes, Outcome::time);
      case DELAY, GAIN, LAG ->
          mean(outcomes.stream().flatMapToDouble(outcome -> outcome.value().stream()).toArray());
    };
  }

  private static Optional<Estimate> share(
      List<Outcome> outcomes, Predicate<Outcome> among, Predicate<Outcome> counted) {
    List<Outcome> bearing = outcomes.stream().filter(among).toList();
    return bearing.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Estimate.share((int) bearing.stream().filter(counted).count(), bearing.size()));
  }

  /** Returns the weighted mean of the outcomes' own figures. */
  private Optional<Estimate> figure(List<Outcome> outcomes, ToDoubleFunction<Outcome> weight) {
    List<Outcome> bearing =
        outcomes.stream().filter(outcome -> outcome.figures().containsKey(this)).toList();
    double[] values =
        bearing.stream()
            .mapToDouble(outcome -> outcome.figures().getOrDefault(this, 0.0))
            .toArray();
    return mean(values)
        .map(
            plain ->
                plain.around(
                    new Mean().evaluate(values, bearing.stream().mapToDouble(weight).toArray())));
  }

  private static Optional<Estimate> mean(double[] values) {
    return values.length == 0 ? Optional.empty() : Optional.of(Estimate.mean(values));
  }
}
