package org.harken.lab.train;

import com.google.common.primitives.Ints;
import java.util.HashMap;
import java.util.Map;
import org.harken.api.Model;
import org.harken.api.Tensor;

/**
 * Where a training stands.
 *
 * @param latest the model that the next round goes on from
 * @param mean the model to ship. Each round leans towards its own few scenes, and the mean over the
 *     last rounds does not.
 * @param rounds how many are done
 */
record TrainingState(Model latest, Model mean, int rounds) {
  static TrainingState at(Model untrained) {
    return new TrainingState(untrained, untrained, 0);
  }

  TrainingState next(Model improved, int firstAveragedRound) {
    int count = rounds - firstAveragedRound + 1;
    if (count <= 1) {
      return new TrainingState(improved, improved, rounds + 1);
    }
    Map<String, Tensor> tensors = new HashMap<>(improved.tensors());
    tensors.replaceAll(
        (name, tensor) -> {
          float[] values = mean.tensor(name, Ints.toArray(tensor.shape())).values().clone();
          for (int i = 0; i < values.length; i++) {
            values[i] += (tensor.values()[i] - values[i]) / count;
          }
          return new Tensor(tensor.shape(), values);
        });
    return new TrainingState(
        improved, new Model(improved.origin(), improved.metadata(), tensors), rounds + 1);
  }
}
