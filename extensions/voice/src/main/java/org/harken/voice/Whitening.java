package org.harken.voice;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.harken.api.Tensor;
import org.harken.numerics.Kernels;

/**
 * Fits the layer that makes prints. Most of the variance of what the loss sees lies along a few
 * directions, such as sex and age, so two women would have a high cosine there. This layer evens
 * the directions out, all but those that hardly vary, which are mostly noise.
 */
final class Whitening {
  /** This share of the mean variance is added to each direction's. */
  private static final double SHRINKAGE = 0.4;

  /** Keeps a projection to fewer numbers than the bottleneck has from being singular. */
  private static final double RIDGE = 1e-4;

  private Whitening() {}

  /** Returns the layer's tensors, from the bottleneck's outputs and the projection's weights. */
  static Map<String, Tensor> of(List<float[]> embeddings, Tensor projection) {
    int size = projection.length(0);
    float[] mean = new float[size];
    embeddings.forEach(row -> Kernels.rows().addScaled(1f / embeddings.size(), row, mean));
    RealMatrix metric = withRidge(gram(projection), RIDGE);
    // With G the metric and C the covariance, prints are to have the product (C + λ G⁻¹)⁻¹.
    RealMatrix product =
        new LUDecomposition(withRidge(metric.multiply(covariance(embeddings)), SHRINKAGE), 0)
            .getSolver()
            .solve(metric);
    // This root is unique, so those of several rounds can be averaged.
    RealMatrix root = new CholeskyDecomposition(product.add(product.transpose()), 1, 0).getL();
    float[] weights = new float[size * size];
    float[] bias = new float[size];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = (float) root.getEntry(i / size, i % size);
      bias[i % size] -= mean[i / size] * weights[i];
    }
    return Map.of(
        Tdnn.PRINT + ".weight", Tensor.of(weights, size, size),
        Tdnn.PRINT + ".bias", Tensor.of(bias, size));
  }

  private static RealMatrix gram(Tensor weights) {
    int width = weights.length(1);
    RealMatrix rows = MatrixUtils.createRealMatrix(weights.length(0), width);
    for (int i = 0; i < weights.values().length; i++) {
      rows.setEntry(i / width, i % width, weights.values()[i]);
    }
    return rows.multiply(rows.transpose());
  }

  private static RealMatrix covariance(List<float[]> rows) {
    double[][] values =
        rows.stream()
            .map(row -> IntStream.range(0, row.length).mapToDouble(i -> row[i]).toArray())
            .toArray(double[][]::new);
    return new Covariance(values, false).getCovarianceMatrix();
  }

  private static RealMatrix withRidge(RealMatrix matrix, double share) {
    int size = matrix.getRowDimension();
    return matrix.add(
        MatrixUtils.createRealIdentityMatrix(size)
            .scalarMultiply(share * matrix.getTrace() / size + Float.MIN_NORMAL));
  }
}
