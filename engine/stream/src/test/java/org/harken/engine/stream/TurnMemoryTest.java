package org.harken.engine.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.harken.api.Azimuth;
import org.harken.api.AzimuthGrid;
import org.harken.api.Belief;
import org.junit.jupiter.api.Test;

class TurnMemoryTest {
  private static final AzimuthGrid GRID = new AzimuthGrid(72);
  private static final Azimuth AHEAD = new Azimuth(0);

  private final TurnMemory memory = new TurnMemory();

  /** Returns a belief with a chance at a direction, and the rest at its mirror image. */
  private static Belief torn(double degrees, double chance) {
    double[] probabilities = new double[GRID.size()];
    probabilities[GRID.nearest(new Azimuth(degrees))] = chance;
    probabilities[GRID.nearest(new Azimuth(degrees).frontBackMirror())] = 1 - chance;
    return new Belief(probabilities, 1);
  }

  private void turnToFaceTheTarget() {
    memory.revise(torn(0, 0.99), 30, 30, 2);
  }

  @Test
  void aStillHeadChangesNothing() {
    memory.revise(torn(30, 0.99), 0, 0, 2);
    assertThat(memory.revise(torn(30, 0.3), 0, 0, 4)).isEqualTo(torn(30, 0.3));
  }

  @Test
  void aTargetThatWasFacedStaysAheadForAsLongAsItIsHeard() {
    turnToFaceTheTarget();
    for (int time = 4; time < 100; time += 2) {
      assertThat(memory.revise(torn(0, 0.3), 0, 30, time).shareNear(AHEAD)).isGreaterThan(0.85);
    }
  }

  @Test
  void thePlaceIsKeptInTheRoomWhileTheHeadDrifts() {
    turnToFaceTheTarget();
    assertThat(memory.revise(torn(-40, 0.3), 5, 70, 4).shareNear(new Azimuth(-40)))
        .isGreaterThan(0.85);
  }

  @Test
  void aTargetElsewhereIsJudgedAfresh() {
    turnToFaceTheTarget();
    assertThat(memory.revise(torn(60, 0.3), 0, 30, 4).shareNear(new Azimuth(60)))
        .isCloseTo(0.3, within(1e-9));
  }

  @Test
  void plainEvidenceOfTheOtherSideWins() {
    turnToFaceTheTarget();
    assertThat(memory.revise(torn(0, 0.001), 0, 30, 4).shareNear(AHEAD)).isLessThan(0.1);
  }

  @Test
  void aWiderTurnOverrulesAndANarrowerOneDoesNot() {
    turnToFaceTheTarget();
    assertThat(memory.revise(torn(0, 0.3), 15, 30, 3).shareNear(AHEAD)).isGreaterThan(0.85);
    memory.revise(torn(0, 0.01), 40, 30, 4);
    assertThat(memory.revise(torn(0, 0.5), 0, 30, 6).shareNear(AHEAD)).isLessThan(0.1);
  }

  @Test
  void aLongSilenceForgetsThePlace() {
    turnToFaceTheTarget();
    memory.revise(Belief.absent(GRID), 0, 30, 10);
    assertThat(memory.revise(torn(0, 0.3), 0, 30, 14)).isEqualTo(torn(0, 0.3));
  }
}
