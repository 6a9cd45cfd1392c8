package org.harken.weighting.gmm;

import java.util.Arrays;
import java.util.Map;
import org.harken.api.HarkenException;
import org.harken.api.Model;
import org.harken.api.SourceModel;
import org.harken.api.Tensor;

/**
 * A mixture of Gaussians with diagonal covariances over the frames of a ratemap.
 *
 * @param priors for each component
 * @param means indexed [component][band]
 * @param variances indexed [component][band]
 */
record Gmm(float[] priors, float[][] means, float[][] variances) {
  /** Reads the mixture that one plugin keeps in a source model. */
  static Gmm from(SourceModel source, String plugin, int bands) {
    Model model = source.model();
    if (!model.tensors().containsKey(plugin + ".priors")) {
      throw new HarkenException(
          "%s has no mixture for the weighting '%s'; enrol the source again with this configuration"
              .formatted(model.origin(), plugin));
    }
    float[] priors = positive(model, plugin + ".priors", Model.ANY);
    float[] means = model.tensor(plugin + ".means", priors.length, bands).values();
    float[] variances = positive(model, plugin + ".variances", priors.length, bands);
    return new Gmm(priors, rows(means, bands), rows(variances, bands));
  }

  Map<String, Tensor> toTensors(String plugin) {
    return Map.of(
        plugin + ".priors", Tensor.of(priors, components()),
        plugin + ".means", tensor(means),
        plugin + ".variances", tensor(variances));
  }

  int components() {
    return priors.length;
  }

  /** Returns the mean of the whole mixture in one band. */
  float mean(int band) {
    float mean = 0;
    for (int k = 0; k < components(); k++) {
      mean += priors[k] * means[k][band];
    }
    return mean;
  }

  private static float[] positive(Model model, String name, int... shape) {
    float[] values = model.tensor(name, shape).values();
    for (float value : values) {
      if (value <= 0) {
        throw model.damaged(name + " holds " + value + ", which is not positive");
      }
    }
    return values;
  }

  private static float[][] rows(float[] values, int length) {
    float[][] rows = new float[values.length / length][];
    Arrays.setAll(rows, k -> Arrays.copyOfRange(values, k * length, (k + 1) * length));
    return rows;
  }

  private static Tensor tensor(float[][] rows) {
    int length = rows[0].length;
    float[] values = new float[rows.length * length];
    for (int k = 0; k < rows.length; k++) {
      System.arraycopy(rows[k], 0, values, k * length, length);
    }
    return Tensor.of(values, rows.length, length);
  }
}
