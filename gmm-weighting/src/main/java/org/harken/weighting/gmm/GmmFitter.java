package org.harken.weighting.gmm;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.ml.clustering.DoublePoint;
import org.apache.commons.math3.ml.clustering.KMeansPlusPlusClusterer;
import org.apache.commons.math3.ml.distance.EuclideanDistance;
import org.apache.commons.math3.random.Well19937c;
import org.harken.numerics.Kernels;

/** Fits a {@link Gmm} to frames by EM, from k-means++ centres. */
final class GmmFitter {
  private static final int MOST_ROUNDS = 40;
  private static final double CONVERGED_GAIN = 0.01;
  private static final double NEGLIGIBLE_SHARE = 1e-7;
  private static final int CLUSTERED_FRAMES = 2000;
  private static final int CLUSTERING_ROUNDS = 5;

  /** One round of EM: the next mixture, and the mean log likelihood of the one before. */
  record Round(Gmm next, double logLikelihood) {}

  private final List<float[]> frames;
  private final float varianceFloor;
  private final int bands;

  GmmFitter(List<float[]> frames, float varianceFloor) {
    this.frames = frames;
    this.varianceFloor = varianceFloor;
    bands = frames.get(0).length;
  }

  Gmm fit(int components, long seed) {
    Gmm gmm = start(components, seed);
    double before = Double.NEGATIVE_INFINITY;
    for (int count = 0; count < MOST_ROUNDS; count++) {
      Round round = improve(gmm);
      gmm = round.next();
      if (round.logLikelihood() - before < CONVERGED_GAIN) {
        break;
      }
      before = round.logLikelihood();
    }
    return gmm;
  }

  /** Returns equal components at the centres, fewer if there are too few different frames. */
  Gmm start(int components, long seed) {
    Random random = new Random(seed);
    List<DoublePoint> points =
        Stream.generate(() -> frames.get(random.nextInt(frames.size())))
            .limit(CLUSTERED_FRAMES)
            .map(
                frame ->
                    new DoublePoint(IntStream.range(0, bands).mapToDouble(b -> frame[b]).toArray()))
            .distinct()
            .toList();
    int count = Math.min(components, points.size());
    var clusters =
        new KMeansPlusPlusClusterer<DoublePoint>(
                count, CLUSTERING_ROUNDS, new EuclideanDistance(), new Well19937c(seed))
            .cluster(points);
    Gmm gmm = new Gmm(new float[count], new float[count][bands], new float[count][bands]);
    Arrays.fill(gmm.priors(), 1f / count);
    for (int k = 0; k < count; k++) {
      Arrays.fill(gmm.variances()[k], Math.max(1, varianceFloor));
      double[] centre = clusters.get(k).getCenter().getPoint();
      for (int band = 0; band < bands; band++) {
        gmm.means()[k][band] = (float) centre[band];
      }
    }
    return gmm;
  }

  Round improve(Gmm gmm) {
    int components = gmm.components();
    double[] counts = new double[components];
    double[][] sums = new double[components][bands];
    double[][] squares = new double[components][bands];
    float[] constants = logConstants(gmm);
    float[] scores = new float[components];
    float[] shares = new float[components];
    double logLikelihood = 0;
    for (float[] frame : frames) {
      for (int k = 0; k < components; k++) {
        scores[k] = constants[k] - distance(frame, gmm.means()[k], gmm.variances()[k]) / 2;
      }
      float best = Kernels.rows().max(scores);
      float total = Kernels.rows().exp(scores, best, 1, shares);
      logLikelihood += best + Math.log(total);
      for (int k = 0; k < components; k++) {
        double share = shares[k] / total;
        // The first frame always counts, so that no component ends with nothing.
        if (share > NEGLIGIBLE_SHARE || counts[k] == 0) {
          counts[k] += share;
          accumulate(frame, share, sums[k], squares[k]);
        }
      }
    }
    return new Round(maximise(counts, sums, squares), logLikelihood / frames.size());
  }

  private static void accumulate(float[] frame, double share, double[] sums, double[] squares) {
    for (int band = 0; band < frame.length; band++) {
      sums[band] += share * frame[band];
      squares[band] += share * frame[band] * frame[band];
    }
  }

  private float[] logConstants(Gmm gmm) {
    float[] constants = new float[gmm.components()];
    for (int k = 0; k < constants.length; k++) {
      double constant = Math.log(gmm.priors()[k]);
      for (float variance : gmm.variances()[k]) {
        constant -= Math.log(2 * Math.PI * variance) / 2;
      }
      constants[k] = (float) constant;
    }
    return constants;
  }

  private static float distance(float[] frame, float[] mean, float[] variance) {
    float sum = 0;
    for (int band = 0; band < frame.length; band++) {
      float difference = frame[band] - mean[band];
      sum += difference * difference / variance[band];
    }
    return sum;
  }

  private Gmm maximise(double[] counts, double[][] sums, double[][] squares) {
    int components = counts.length;
    Gmm gmm =
        new Gmm(new float[components], new float[components][bands], new float[components][bands]);
    for (int k = 0; k < components; k++) {
      gmm.priors()[k] = (float) (counts[k] / frames.size());
      for (int band = 0; band < bands; band++) {
        double mean = sums[k][band] / counts[k];
        gmm.means()[k][band] = (float) mean;
        gmm.variances()[k][band] =
            (float) Math.max(varianceFloor, squares[k][band] / counts[k] - mean * mean);
      }
    }
    return gmm;
  }
}
