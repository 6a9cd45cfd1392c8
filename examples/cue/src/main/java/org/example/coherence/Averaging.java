package org.example.coherence;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.harken.api.Example;
import org.harken.api.Layout;
import org.harken.api.Model;
import org.harken.api.Tensor;
import org.harken.api.Trainer;

/** Trains {@link Centroids}. Harken makes the scenes, and keeps the model between the rounds. */
final class Averaging implements Trainer<List<Averaging.Bin>> {
  private static final float RATE = 0.002f;

  /** What is kept of a bin that the target dominates. */
  static final class Bin {
    private final int band;
    private final int cell;
    private final float[] cues;

    Bin(int band, int cell, float[] cues) {
      this.band = band;
      this.cell = cell;
      this.cues = cues;
    }
  }

  private final Layout layout;

  Averaging(Layout layout) {
    this.layout = layout;
  }

  @Override
  public List<Bin> study(Example example) {
    List<Bin> bins = new ArrayList<>();
    float[][] share = example.targetShare().get().values();
    for (int frame = 0; frame < share.length && example.azimuth().isPresent(); frame++) {
      for (int band = 0; band < layout.bands(); band++) {
        if (share[frame][band] > 0.5) {
          int cell = Centroids.GRID.nearest(example.azimuth().get());
          bins.add(new Bin(band, cell, example.window().cues().values()[frame][band]));
        }
      }
    }
    return bins;
  }

  @Override
  public Model start(List<List<Bin>> lessons, long seed) {
    return model(new float[layout.bands() * Centroids.GRID.size() * layout.cueCount()]);
  }

  @Override
  public Model improve(Model model, List<List<Bin>> lessons, double progress, long seed) {
    float[] means = means(model).clone();
    for (Bin bin : lessons.stream().flatMap(List::stream).toList()) {
      int first = (bin.band * Centroids.GRID.size() + bin.cell) * bin.cues.length;
      for (int i = 0; i < bin.cues.length; i++) {
        means[first + i] += RATE * (bin.cues[i] - means[first + i]);
      }
    }
    return model(means);
  }

  @Override
  public double error(Model model, List<List<Bin>> lessons) {
    float[] means = means(model);
    return lessons.stream()
        .flatMap(List::stream)
        .mapToInt(bin -> isMissed(means, bin) ? 1 : 0)
        .average()
        .orElse(1);
  }

  private static boolean isMissed(float[] means, Bin bin) {
    float[] logs = Centroids.logPosteriors(means, bin.band, bin.cues);
    return IntStream.range(0, logs.length).anyMatch(cell -> logs[cell] > logs[bin.cell]);
  }

  private static float[] means(Model model) {
    return model.tensor(Centroids.MEANS, Model.ANY, Model.ANY, Model.ANY).values();
  }

  private Model model(float[] means) {
    Tensor tensor = Tensor.of(means, layout.bands(), Centroids.GRID.size(), layout.cueCount());
    return Model.of(Centroids.FORMAT, 1, layout, Map.of(Centroids.MEANS, tensor));
  }
}
