package org.example.coherence;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.harken.api.AzimuthGrid;
import org.harken.api.Blueprint;
import org.harken.api.Layout;
import org.harken.api.Localiser;
import org.harken.api.LocaliserPlugin;
import org.harken.api.Model;
import org.harken.api.Parameter;
import org.harken.api.Posteriors;
import org.harken.api.Setup;
import org.harken.api.Trainer;

/** A localiser that prefers the direction whose mean cues are nearest. */
public final class Centroids implements LocaliserPlugin {
  static final String FORMAT = "example-centroids";
  static final String MEANS = "means";
  static final AzimuthGrid GRID = new AzimuthGrid(24);
  private static final Parameter MODEL = Parameter.model("centroids.safetensors");

  @Override
  public String name() {
    return "centroids";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(MODEL);
  }

  @Override
  public Blueprint<Localiser> prepare(Setup setup) {
    Layout layout = setup.layout();
    Model model = setup.model(MODEL);
    model.requireFormat(FORMAT, 1);
    float[] means = model.tensor(MEANS, layout.bands(), GRID.size(), layout.cueCount()).values();
    Localiser localiser =
        (cues, ratemap) -> {
          float[][][] posteriors = new float[cues.frames()][layout.bands()][];
          for (int frame = 0; frame < posteriors.length; frame++) {
            float[][] bins = cues.values()[frame];
            Arrays.setAll(posteriors[frame], band -> logPosteriors(means, band, bins[band]));
          }
          return new Posteriors(posteriors);
        };
    return new Blueprint<>(layout.withGrid(GRID), () -> localiser);
  }

  @Override
  public Optional<Trainer<?>> trainer(Setup setup) {
    return Optional.of(new Averaging(setup.layout()));
  }

  static float[] logPosteriors(float[] means, int band, float[] cues) {
    double[] nearness = new double[GRID.size()];
    for (int cell = 0; cell < nearness.length; cell++) {
      double distance = 0;
      for (int i = 0; i < cues.length; i++) {
        distance += Math.pow(cues[i] - means[(band * GRID.size() + cell) * cues.length + i], 2);
      }
      nearness[cell] = 1 / (0.1 + distance);
    }
    double total = Arrays.stream(nearness).sum();
    float[] logs = new float[nearness.length];
    for (int cell = 0; cell < logs.length; cell++) {
      logs[cell] = (float) Math.log(nearness[cell] / total);
    }
    return logs;
  }
}
