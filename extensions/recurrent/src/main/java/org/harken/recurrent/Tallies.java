package org.harken.recurrent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harken.api.AzimuthGrid;
import org.harken.numerics.Kernels;
import org.harken.numerics.Scratch;

/**
 * Running counts of the last seconds' votes for each azimuth, under each {@link Ballot}. A weak
 * target shows only in sums longer than the ring learns to keep. No gradient passes through them.
 */
final class Tallies {
  private static final int BALLOTS = Ballot.ALL.size();
  private static final int GROUPS = 4;

  /**
   * For each ballot: the sums of the bins' chances and of their logs, and the votes of frames and
   * of steps.
   */
  private static final int CURVES = 4;

  private static final int WIDTH = BALLOTS * (4 * CURVES + 2 * GROUPS + 2);

  /** The bins of a step are far from independent, so their product is softened. */
  private static final float STEP_SHARPNESS = 14;

  private final AzimuthGrid grid;
  private final int[] mirrors;
  private final List<Count> chances;
  private final List<Count> logs;
  private final Count frameVotes;
  private final Count stepVotes;
  private final Scratch scratch = new Scratch();

  Tallies(AzimuthGrid grid) {
    this.grid = grid;
    mirrors = IntStream.range(0, grid.size()).map(grid::mirror).toArray();
    chances = Stream.generate(() -> new Count(grid.size())).limit(GROUPS).toList();
    logs = Stream.generate(() -> new Count(grid.size())).limit(GROUPS).toList();
    frameVotes = new Count(grid.size());
    stepVotes = new Count(grid.size());
  }

  /** Moves the counts against a turn to the left. */
  void turn(int cells) {
    for (Count count : cells == 0 ? List.<Count>of() : running()) {
      for (float[] row : count.sums) {
        float[] before = row.clone();
        for (int i = 0; i < row.length; i++) {
          row[i] = before[grid.wrap(i + cells)];
        }
      }
    }
  }

  /** Counts the frames of a step, and returns a row over the azimuths for each measure. */
  float[][] next(Evidence.Bins bins) {
    int frames = bins.shares().length;
    int bands = bins.shares()[0].length;
    float[][] plain = scratch.matrix(0, frames * bands, grid.size());
    for (int bin = 0; bin < plain.length; bin++) {
      Kernels.ROWS.exp(bins.posteriors()[bin], 0, 1, plain[bin]);
    }
    running().forEach(Count::fade);
    float[][] says = says(bins, plain);
    Count nowChances = new Count(grid.size());
    Count nowLogs = new Count(grid.size());
    for (int group = 0; group < GROUPS; group++) {
      int[] chosen = Evidence.binsOf(group, GROUPS, bands, 0, frames);
      Count chance = Count.of(says, plain, chosen);
      Count log = Count.of(says, bins.posteriors(), chosen);
      chances.get(group).add(1, chance);
      logs.get(group).add(1, log);
      nowChances.add(1, chance);
      nowLogs.add(1, log);
    }
    for (int frame = 0; frame < frames; frame++) {
      Count.of(says, bins.posteriors(), Evidence.binsOf(0, 1, bands, frame, frame + 1))
          .voteIn(frameVotes, bands / bins.perFrame());
    }
    nowLogs.voteIn(stepVotes, STEP_SHARPNESS);
    return measures(nowChances);
  }

  /** Returns a row for each ballot, with each bin's say as a share of a whole step's bins. */
  private float[][] says(Evidence.Bins bins, float[][] plain) {
    int bands = bins.shares()[0].length;
    float perBin = bins.perFrame() / bands;
    float[] rest = new float[grid.size()];
    chances.forEach(
        group -> Kernels.ROWS.addScaled(1, group.sums[Ballot.ALL.indexOf(Ballot.REST)], rest));
    for (int bin = 0; bin < plain.length; bin++) {
      float say = Ballot.REST.say(bins.shares()[bin / bands][bin % bands], 0, 0, 0);
      Kernels.ROWS.addScaled(say < Count.LEAST_SAY ? 0 : perBin * say, plain[bin], rest);
    }
    int restsDirection = Kernels.ROWS.indexOfMax(rest);
    float[][] says = new float[BALLOTS][plain.length];
    for (int frame = 0; frame < bins.shares().length; frame++) {
      float[] loud = Levels.loudness(bins.levels()[frame]);
      float[] onsets = Levels.onsets(bins.levels()[frame]);
      for (int band = 0; band < bands; band++) {
        int bin = frame * bands + band;
        float withRest = grid.size() * plain[bin][restsDirection];
        for (int ballot = 0; ballot < BALLOTS; ballot++) {
          float say =
              bins.heard()[frame][band]
                  * Ballot.ALL
                      .get(ballot)
                      .say(bins.shares()[frame][band], loud[band], onsets[band], withRest);
          says[ballot][bin] = say < Count.LEAST_SAY ? 0 : perBin * say;
        }
      }
    }
    return says;
  }

  /** Returns a row for each measure, which reads the same after mirroring front with back. */
  private float[][] measures(Count now) {
    Count allChances = new Count(grid.size());
    Count allLogs = new Count(grid.size());
    chances.forEach(group -> allChances.add(1, group));
    logs.forEach(group -> allLogs.add(1, group));
    List<float[]> rows = new ArrayList<>(WIDTH);
    for (int ballot = 0; ballot < BALLOTS; ballot++) {
      for (float[] curve :
          List.of(
              allChances.meanChance(ballot),
              allLogs.meanLog(ballot),
              frameVotes.meanChance(ballot),
              stepVotes.meanChance(ballot))) {
        float[] belowBest = curve.clone();
        Kernels.ROWS.subtract(belowBest, Kernels.ROWS.max(curve));
        Collections.addAll(rows, curve, belowBest, overMirror(curve), overNeighbours(curve));
      }
      for (int group = 0; group < GROUPS; group++) {
        rows.add(chances.get(group).meanChance(ballot));
        rows.add(overMirror(logs.get(group).meanLog(ballot)));
      }
      float[] amount = new float[grid.size()];
      Arrays.fill(amount, allChances.amount(ballot));
      Collections.addAll(rows, now.meanChance(ballot), amount);
    }
    return rows.toArray(float[][]::new);
  }

  private float[] overMirror(float[] curve) {
    float[] lead = new float[curve.length];
    for (int i = 0; i < lead.length; i++) {
      lead[i] = 2 * (curve[i] - curve[mirrors[i]]);
    }
    return lead;
  }

  private static float[] overNeighbours(float[] curve) {
    int last = curve.length - 1;
    float[] lead = new float[curve.length];
    for (int i = 0; i <= last; i++) {
      lead[i] = 2 * (2 * curve[i] - curve[i == 0 ? last : i - 1] - curve[i == last ? 0 : i + 1]);
    }
    return lead;
  }

  private List<Count> running() {
    return Stream.of(chances, logs, List.of(frameVotes, stepVotes)).flatMap(List::stream).toList();
  }
}
