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
 * Running counts of the last seconds' votes for each azimuth, under each {@link BinSelection}. A
 * weak target shows only in sums longer than the ring learns to keep. No gradient passes through
 * them.
 */
final class VoteHistograms {
  private static final int SELECTIONS = BinSelection.ALL.size();

  /**
   * For each selection: the sums of the bins' chances and of their logs, and the votes of frames
   * and of steps.
   */
  private static final int CURVES = 4;

  private static final int WIDTH = SELECTIONS * (4 * CURVES + 2 * Format.HISTOGRAM_GROUPS + 2);

  private final AzimuthGrid grid;
  private final int[] mirrors;
  private final List<VoteHistogram> chances;
  private final List<VoteHistogram> logs;
  private final VoteHistogram frameVotes;
  private final VoteHistogram stepVotes;
  private final Scratch scratch = new Scratch();

  VoteHistograms(AzimuthGrid grid) {
    this.grid = grid;
    mirrors = IntStream.range(0, grid.size()).map(grid::mirror).toArray();
    chances =
        Stream.generate(() -> new VoteHistogram(grid.size()))
            .limit(Format.HISTOGRAM_GROUPS)
            .toList();
    logs =
        Stream.generate(() -> new VoteHistogram(grid.size()))
            .limit(Format.HISTOGRAM_GROUPS)
            .toList();
    frameVotes = new VoteHistogram(grid.size());
    stepVotes = new VoteHistogram(grid.size());
  }

  /** Moves the counts against a turn to the left. */
  void turn(int cells) {
    for (VoteHistogram count : cells == 0 ? List.<VoteHistogram>of() : running()) {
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
      Kernels.rows().exp(bins.posteriors()[bin], 0, 1, plain[bin]);
    }
    running().forEach(VoteHistogram::fade);
    float[][] weights = weights(bins, plain);
    VoteHistogram nowChances = new VoteHistogram(grid.size());
    VoteHistogram nowLogs = new VoteHistogram(grid.size());
    for (int group = 0; group < Format.HISTOGRAM_GROUPS; group++) {
      int[] chosen = Evidence.binsOf(group, Format.HISTOGRAM_GROUPS, bands, 0, frames);
      VoteHistogram chance = VoteHistogram.of(weights, plain, chosen);
      VoteHistogram log = VoteHistogram.of(weights, bins.posteriors(), chosen);
      chances.get(group).add(1, chance);
      logs.get(group).add(1, log);
      nowChances.add(1, chance);
      nowLogs.add(1, log);
    }
    for (int frame = 0; frame < frames; frame++) {
      VoteHistogram.of(weights, bins.posteriors(), Evidence.binsOf(0, 1, bands, frame, frame + 1))
          .voteIn(frameVotes, bands / bins.perFrame());
    }
    nowLogs.voteIn(stepVotes, Format.STEP_SHARPNESS);
    return measures(nowChances);
  }

  /** Returns a row for each selection, with each bin's weight as a share of a whole step's bins. */
  private float[][] weights(Evidence.Bins bins, float[][] plain) {
    int bands = bins.shares()[0].length;
    float perBin = bins.perFrame() / bands;
    float[] rest = new float[grid.size()];
    chances.forEach(
        group ->
            Kernels.rows()
                .addScaled(1, group.sums[BinSelection.ALL.indexOf(BinSelection.REST)], rest));
    for (int bin = 0; bin < plain.length; bin++) {
      float weight = BinSelection.REST.weight(bins.shares()[bin / bands][bin % bands], 0, 0, 0);
      boolean counts = bins.filled()[bin % bands] && weight >= VoteHistogram.LEAST_WEIGHT;
      Kernels.rows().addScaled(counts ? perBin * weight : 0, plain[bin], rest);
    }
    int restsDirection = Kernels.rows().indexOfMax(rest);
    float[][] weights = new float[SELECTIONS][plain.length];
    for (int frame = 0; frame < bins.shares().length; frame++) {
      float[] loud = LevelFeatures.loudness(bins.levels()[frame]);
      float[] onsets = LevelFeatures.onsets(bins.levels()[frame]);
      for (int band = 0; band < bands; band++) {
        int bin = frame * bands + band;
        float withRest = grid.size() * plain[bin][restsDirection];
        for (int selection = 0; selection < SELECTIONS; selection++) {
          float weight =
              bins.heard()[frame][band]
                  * BinSelection.ALL
                      .get(selection)
                      .weight(bins.shares()[frame][band], loud[band], onsets[band], withRest);
          weights[selection][bin] = weight < VoteHistogram.LEAST_WEIGHT ? 0 : perBin * weight;
        }
      }
    }
    return weights;
  }

  /** Returns a row for each measure, which reads the same after mirroring front with back. */
  private float[][] measures(VoteHistogram now) {
    VoteHistogram allChances = new VoteHistogram(grid.size());
    VoteHistogram allLogs = new VoteHistogram(grid.size());
    chances.forEach(group -> allChances.add(1, group));
    logs.forEach(group -> allLogs.add(1, group));
    List<float[]> rows = new ArrayList<>(WIDTH);
    for (int selection = 0; selection < SELECTIONS; selection++) {
      for (float[] curve :
          List.of(
              allChances.meanChance(selection),
              allLogs.meanLog(selection),
              frameVotes.meanChance(selection),
              stepVotes.meanChance(selection))) {
        float[] belowBest = curve.clone();
        Kernels.rows().subtract(belowBest, Kernels.rows().max(curve));
        Collections.addAll(rows, curve, belowBest, overMirror(curve), overNeighbours(curve));
      }
      for (int group = 0; group < Format.HISTOGRAM_GROUPS; group++) {
        rows.add(chances.get(group).meanChance(selection));
        rows.add(overMirror(logs.get(group).meanLog(selection)));
      }
      float[] amount = new float[grid.size()];
      Arrays.fill(amount, allChances.amount(selection));
      Collections.addAll(rows, now.meanChance(selection), amount);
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

  private List<VoteHistogram> running() {
    return Stream.of(chances, logs, List.of(frameVotes, stepVotes)).flatMap(List::stream).toList();
  }
}
