package org.harken.voice;

import java.util.Arrays;
import java.util.List;
import org.harken.api.SettingException;
import org.harken.api.VoicePrint;
import org.harken.numerics.Kernels;

/**
 * The loss on a batch's embeddings. Each piece is to pick its own pair's other piece from those of
 * other talkers, by cosine and with a margin, and to point where the teacher's print does.
 */
final class PrintLoss {
  private static final float SHARPNESS = 20;
  private static final float MARGIN = 0.1f;

  /** The weight of the picking, beside 1 for the teacher. */
  private static final float PICKING = 0.15f;

  /** All of a teacher's prints lean one way, which tells nothing of anyone. */
  private final VoicePrint commonToAll;

  PrintLoss(List<TdnnTrainer.Pair> pairs, int size) {
    commonToAll =
        pairs.stream()
            .flatMap(pair -> pair.taught().stream())
            .reduce(VoicePrint.NONE, VoicePrint::plus);
    if (commonToAll.seconds() > 0 && commonToAll.values().length != size) {
      throw new SettingException(
          "the teacher's prints have %s numbers, and the model's %s; train from nothing, or with the model's own teacher"
              .formatted(commonToAll.values().length, size));
    }
  }

  /** Returns the gradient at each embedding. Rows 2i and 2i + 1 are those of pair i. */
  float[][] gradients(List<TdnnTrainer.Pair> batch, float[][] embeddings) {
    float[][] units = Arrays.stream(embeddings).map(PrintLoss::unit).toArray(float[][]::new);
    float[][] gradients = new float[units.length][units[0].length];
    for (int row = 0; row < units.length; row++) {
      addPicking(batch, units, row, gradients);
      float[] own = gradients[row];
      batch
          .get(row / 2)
          .taught()
          .ifPresent(print -> Kernels.rows().addScaled(-1, centred(print), own));
    }
    // Only the direction counts, so the gradient loses its part along the embedding.
    for (int row = 0; row < units.length; row++) {
      Kernels.rows()
          .addScaled(-Kernels.rows().dot(gradients[row], units[row]), units[row], gradients[row]);
      float length = Kernels.rows().dot(embeddings[row], units[row]);
      Kernels.rows().addScaled(1 / Math.max(1e-6f, length) - 1, gradients[row], gradients[row]);
    }
    return gradients;
  }

  private static void addPicking(
      List<TdnnTrainer.Pair> batch, float[][] units, int row, float[][] gradients) {
    int partner = row ^ 1;
    double[] odds = new double[units.length];
    for (int other = 0; other < units.length; other++) {
      if (other == partner || batch.get(other / 2).talker() != batch.get(row / 2).talker()) {
        float cosine = Kernels.rows().dot(units[row], units[other]);
        odds[other] = Math.exp(SHARPNESS * (cosine - (other == partner ? MARGIN : 0)));
      }
    }
    double total = Arrays.stream(odds).sum();
    for (int other = 0; other < units.length; other++) {
      float slope =
          PICKING * SHARPNESS * (float) (odds[other] / total - (other == partner ? 1 : 0));
      Kernels.rows().addScaled(slope, units[other], gradients[row]);
      Kernels.rows().addScaled(slope, units[row], gradients[other]);
    }
  }

  private float[] centred(VoicePrint taught) {
    float[] centred = taught.values().clone();
    Kernels.rows().addScaled(-1, commonToAll.values(), centred);
    return unit(centred);
  }

  private static float[] unit(float[] vector) {
    return VoicePrint.of(vector, 1).values();
  }
}
