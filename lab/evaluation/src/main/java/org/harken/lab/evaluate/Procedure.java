package org.harken.lab.evaluate;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** How the systems are run on a scene, and what is measured. */
enum Procedure {
  LOCATE(
      1,
      Measure.TWO_PEAK_ERROR,
      Measure.TWO_PEAK_FRONT_BACK,
      Measure.ERROR,
      Measure.FRONT_BACK,
      Measure.CONFIDENT,
      Measure.CONFIDENT_ERROR),
  FIND(
      1,
      Measure.GROSS_ERROR,
      Measure.ERROR,
      Measure.CONFIDENT,
      Measure.CONFIDENT_ERROR,
      Measure.CONFIDENT_GROSS_ERROR,
      Measure.SURE_AND_FAR,
      Measure.FALSE_PRESENCE),
  DETECT(1, Measure.FALSE_PRESENCE, Measure.CONFIDENT),
  TELL_FRONT_FROM_BACK(1, Measure.ERROR, Measure.WRONG_HALF),
  ATTENUATE(1, Measure.MOVED, Measure.ERROR),
  EXTRACT(1, Measure.GAIN),
  STEER(
      2,
      Measure.GAIN,
      Measure.SIGNAL_TO_DISTORTION,
      Measure.LEVEL_DIFFERENCE_ERROR,
      Measure.TIME_DIFFERENCE_ERROR),
  STEER_LIVE(
      2,
      Measure.GAIN,
      Measure.SIGNAL_TO_DISTORTION,
      Measure.LEVEL_DIFFERENCE_ERROR,
      Measure.TIME_DIFFERENCE_ERROR),
  ATTEND(4, Measure.MISSED),
  DIARISE(
      48,
      Measure.DIARISATION_ERROR,
      Measure.MISSED_SPEECH,
      Measure.FALSE_SPEECH,
      Measure.CONFUSED_SPEECH,
      Measure.MISCOUNT),
  TRACK(64, Measure.ON_TRACK),
  RELEASE(16, Measure.DELAY, Measure.RELEASED),
  WALK(16, Measure.GROSS_ERROR, Measure.CONFIDENT_GROSS_ERROR, Measure.LAG),
  COUNT(2, Measure.MISSED, Measure.INVENTED, Measure.CONFIDENT_ERROR),
  SEPARATE(2, Measure.GAIN),
  TAKE_TURNS(32, Measure.WRONG_SOURCE),
  CROSS(16, Measure.MISSED, Measure.WRONG_SOURCE),
  CHECK(2, Measure.MISJUDGED);

  private static final double ATTENUATION_DECIBELS = -40;

  private final int cost;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<Measure> measures;

  Procedure(int cost, Measure... measures) {
    this.cost = cost;
    this.measures = List.of(measures);
  }

  /** Returns how many scenes of a sample one recording counts as, for tracked ones take long. */
  int cost() {
    return cost;
  }

  List<Measure> measures() {
    return measures;
  }

  List<Outcome> run(Recording recording, List<SystemUnderTest.Entry> entries) {
    return switch (this) {
      case LOCATE, FIND, DETECT, TELL_FRONT_FROM_BACK -> locate(recording, entries);
      case ATTENUATE -> attenuate(recording, entries);
      case EXTRACT ->
          entries.stream()
              .flatMap(entry -> Extracting.fromFile(recording, entry).stream())
              .toList();
      case STEER -> each(recording, entries, Extracting::inSector);
      case STEER_LIVE -> each(recording, entries, Extracting::live);
      case ATTEND -> each(recording, entries, Tracking::attention);
      case DIARISE -> each(recording, entries, Diarising::score);
      case TRACK -> Tracking.settledSteps(recording, entries);
      case RELEASE -> Tracking.release(recording, entries);
      case WALK -> Tracking.walk(recording, entries);
      case COUNT -> each(recording, entries, SeveralSources::count);
      case SEPARATE -> each(recording, entries, SeveralSources::separate);
      case TAKE_TURNS -> each(recording, entries, SeveralSources::turns);
      case CROSS -> each(recording, entries, SeveralSources::paths);
      case CHECK -> each(recording, entries, Rig::check);
    };
  }

  private static List<Outcome> each(
      Recording recording,
      List<SystemUnderTest.Entry> entries,
      BiFunction<Recording, SystemUnderTest.Entry, List<Outcome>> score) {
    return entries.stream()
        .filter(entry -> !entry.oracle())
        .flatMap(entry -> score.apply(recording, entry).stream())
        .toList();
  }

  private static List<Outcome> locate(Recording recording, List<SystemUnderTest.Entry> entries) {
    return Locating.outcomes(recording, entries);
  }

  /**
   * Returns the answers to the quiet scene, each with 1 if it is not the answer to the loud one.
   */
  private static List<Outcome> attenuate(Recording recording, List<SystemUnderTest.Entry> entries) {
    List<Outcome> loud = locate(recording, entries);
    List<Outcome> quiet = locate(recording.amplified(ATTENUATION_DECIBELS), entries);
    return IntStream.range(0, quiet.size())
        .mapToObj(
            i -> quiet.get(i).with(quiet.get(i).azimuth().equals(loud.get(i).azimuth()) ? 0 : 1))
        .toList();
  }
}
