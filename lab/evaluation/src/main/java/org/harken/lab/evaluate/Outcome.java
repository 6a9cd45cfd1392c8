package org.harken.lab.evaluate;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.harken.api.Azimuth;
import org.harken.engine.stream.Answer;

/**
 * What one system made of one scene, or of one step of a tracked scene. Angles are in the room's
 * frame.
 *
 * @param label the scene
 * @param system who answered
 * @param time the seconds that had been heard, or in a meeting those of all its turns
 * @param truth where the target was, unless it was absent
 * @param azimuth the answer, unless it was "absent"
 * @param confidence the answer's
 * @param peaks the two strongest directions, which the paper scores
 * @param value what the condition measures besides, if anything
 * @param figures what it measures beyond that
 */
record Outcome(
    Label label,
    String system,
    double time,
    Optional<Azimuth> truth,
    Optional<Azimuth> azimuth,
    double confidence,
    List<Azimuth> peaks,
    OptionalDouble value,
    Map<Measure, Double> figures) {
  private static final int SCORED_PEAKS = 2;

  /** An answer this near to the truth's mirror image is a front-back error. */
  private static final double MIRROR_DEGREES = 10;

  static Outcome of(Label label, Optional<Azimuth> truth, Answer answer) {
    List<Azimuth> peaks =
        answer.peaks().stream()
            .limit(SCORED_PEAKS)
            .map(peak -> peak.azimuth().plus(answer.yaw()))
            .toList();
    return new Outcome(
        label,
        answer.target(),
        answer.time(),
        truth,
        answer.roomAzimuth(),
        answer.confidence(),
        peaks,
        OptionalDouble.empty(),
        Map.of());
  }

  static Outcome unanswered(Recording recording, String system, Optional<Azimuth> truth) {
    return unanswered(recording.label(), system, recording.seconds(), truth);
  }

  static Outcome unanswered(Label label, String system, double seconds, Optional<Azimuth> truth) {
    return new Outcome(
        label,
        system,
        seconds,
        truth,
        Optional.empty(),
        0,
        List.of(),
        OptionalDouble.empty(),
        Map.of());
  }

  Outcome with(Map<Measure, Double> more) {
    return new Outcome(label, system, time, truth, azimuth, confidence, peaks, value, more);
  }

  Outcome with(double measured) {
    return new Outcome(
        label,
        system,
        time,
        truth,
        azimuth,
        confidence,
        peaks,
        OptionalDouble.of(measured),
        figures);
  }

  boolean isWithin(double degrees) {
    return truth.isPresent() && azimuth.isPresent() && truth.get().isWithin(degrees, azimuth.get());
  }

  boolean isRight() {
    return isWithin(Azimuth.TOLERANCE);
  }

  boolean hasRightPeak() {
    return truth.isPresent()
        && peaks.stream().anyMatch(peak -> peak.isWithin(Azimuth.TOLERANCE, truth.get()));
  }

  boolean isFrontBack() {
    return !isRight() && azimuth.filter(answer -> isMirrored(answer, MIRROR_DEGREES)).isPresent();
  }

  boolean hasFrontBackPeak() {
    return !hasRightPeak() && peaks.stream().anyMatch(peak -> isMirrored(peak, MIRROR_DEGREES));
  }

  /** A turning head smears the mirror image, so here any clear miss on the wrong side counts. */
  boolean isInWrongHalf() {
    return !isWithin(MIRROR_DEGREES)
        && azimuth.filter(answer -> isMirrored(answer, 180)).isPresent();
  }

  private boolean isMirrored(Azimuth answer, double degrees) {
    return truth
        .filter(known -> answer.isWithin(degrees, known.frontBackMirror()))
        .filter(known -> answer.distanceTo(known.frontBackMirror()) < answer.distanceTo(known))
        .isPresent();
  }
}
