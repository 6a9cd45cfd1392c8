package org.harken.api;

import java.util.Optional;

/**
 * What the fusion says of one target after one step, with the setting {@code expect} applied. A
 * step is 100 ms, or a whole window where a recording is judged window by window.
 */
public final class FusedStep {
  private final double start;
  private final double end;
  private final double yaw;
  private final SourceModel.Kind kind;
  private final double holdSeconds;
  private final Belief belief;
  private final Optional<double[]> occupancy;
  private final Optional<Soundscape> soundscape;

  /** Makes a step; the accessors say what each value is. */
  public FusedStep(
      double start,
      double end,
      double yaw,
      SourceModel.Kind kind,
      double holdSeconds,
      Belief belief,
      Optional<double[]> occupancy) {
    this(start, end, yaw, kind, holdSeconds, belief, occupancy, Optional.empty());
  }

  private FusedStep(
      double start,
      double end,
      double yaw,
      SourceModel.Kind kind,
      double holdSeconds,
      Belief belief,
      Optional<double[]> occupancy,
      Optional<Soundscape> soundscape) {
    this.soundscape = soundscape;
    this.start = start;
    this.end = end;
    this.yaw = yaw;
    this.kind = kind;
    this.holdSeconds = holdSeconds;
    this.belief = belief;
    this.occupancy = occupancy;
  }

  /** Returns the end of the step before, in seconds from the start of the stream. */
  public double start() {
    return start;
  }

  /** Returns the middle of its last frame, in seconds from the start of the stream. */
  public double end() {
    return end;
  }

  /** Returns how far the head is turned to the left at its end, in degrees. */
  public double yaw() {
    return yaw;
  }

  /** Returns what sort of source the target is. */
  public SourceModel.Kind kind() {
    return kind;
  }

  /** Returns {@link CausalFusion#holdSeconds}, or 0 if each step is judged afresh from a window. */
  public double holdSeconds() {
    return holdSeconds;
  }

  /** Returns where one source is, relative to the head at its end. */
  public Belief belief() {
    return belief;
  }

  /** Returns {@link CausalFusion#occupancy}, if the fusion has one. */
  public Optional<double[]> occupancy() {
    return occupancy;
  }

  /** Returns its sound, which the host always gives. A made-up step may have none. */
  public Optional<Soundscape> soundscape() {
    return soundscape;
  }

  /** Returns this step with its sound. */
  public FusedStep with(Soundscape sound) {
    return new FusedStep(start, end, yaw, kind, holdSeconds, belief, occupancy, Optional.of(sound));
  }

  /** Returns this step with other conclusions. */
  public FusedStep with(Belief other, Optional<double[]> otherOccupancy) {
    return new FusedStep(start, end, yaw, kind, holdSeconds, other, otherOccupancy, soundscape);
  }
}
