package org.harken.recurrent;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.harken.api.Model;
import org.harken.api.Tensor;

/** Carries a trained model's weights into a new one, whose cues may be others. */
final class Transfer {
  private Transfer() {}

  /**
   * Returns the tensors of an untrained model, replaced by those that a trained one has. The input
   * of a cue that it has never met starts at zero, and so changes nothing until it is learned.
   */
  static Map<String, Tensor> of(RecurrentModel trained, Map<String, Tensor> untrained) {
    Model from = trained.stored();
    int[] known = knownCues(trained);
    Map<String, Tensor> tensors = new HashMap<>(untrained);
    tensors.replaceAll(
        (name, fresh) -> {
          if (Calibration.NONE.tensors().containsKey(name)
              || Expert.owns(name)
              || (trained.isFirstVersion() && Format.isAdded(name))) {
            return fresh;
          } else if (CueScale.NAMES.contains(name)) {
            return scale(from.tensor(name, fresh.length(0), oldCount(trained)), fresh, known);
          } else if (DirectionNet.readsCues(name)) {
            int rows = oldCount(trained) + fresh.length(0) - known.length;
            return firstLayer(from.tensor(name, rows, fresh.length(1)), fresh, known);
          }
          return from.tensor(name, fresh.shape().stream().mapToInt(length -> length).toArray());
        });
    return tensors;
  }

  private static int oldCount(RecurrentModel trained) {
    return trained.cueSets().stream().mapToInt(set -> size(set, trained)).sum();
  }

  /** Returns for each of the layout's cues where the trained model has it, or -1. */
  private static int[] knownCues(RecurrentModel trained) {
    Map<String, Integer> starts = new HashMap<>();
    int start = 0;
    for (String set : trained.cueSets()) {
      starts.put(set, start);
      start += size(set, trained);
    }
    return RecurrentModel.cueSets(trained.layout()).stream()
        .flatMapToInt(
            set ->
                IntStream.range(0, size(set, trained))
                    .map(i -> starts.containsKey(set) ? starts.get(set) + i : -1))
        .toArray();
  }

  private static int size(String set, RecurrentModel trained) {
    if (!set.matches(".*:\\d{1,6}")) {
      throw trained.stored().damaged("its cues are not a list of NAME:SIZE");
    }
    return Integer.parseInt(set.substring(set.lastIndexOf(':') + 1));
  }

  private static Tensor scale(Tensor old, Tensor fresh, int[] known) {
    float[] values = fresh.values().clone();
    for (int i = 0; i < values.length; i++) {
      int cue = known[i % known.length];
      values[i] = cue < 0 ? values[i] : old.values()[i / known.length * old.length(1) + cue];
    }
    return new Tensor(fresh.shape(), values);
  }

  /** The rows after the cues' are those of the levels, which every model has. */
  private static Tensor firstLayer(Tensor old, Tensor fresh, int[] known) {
    int width = fresh.length(1);
    float[] values = new float[fresh.values().length];
    for (int row = 0; row < fresh.length(0); row++) {
      int source = row < known.length ? known[row] : row - fresh.length(0) + old.length(0);
      if (source >= 0) {
        System.arraycopy(old.values(), source * width, values, row * width, width);
      }
    }
    return new Tensor(fresh.shape(), values);
  }
}
