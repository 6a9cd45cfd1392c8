package org.harken.localiser.dnn;

import java.util.Arrays;
import java.util.Collections;
import org.harken.api.AzimuthGrid;
import org.harken.api.Blueprint;
import org.harken.api.Localiser;
import org.harken.api.LocaliserPlugin;
import org.harken.api.Posteriors;
import org.harken.api.Setup;

/** Lets cues be observed before any localiser has been trained on them. */
public final class NoLocaliserPlugin implements LocaliserPlugin {
  /** The fusion answers on this grid, so it is the one that the other localisers have. */
  private static final AzimuthGrid GRID = new AzimuthGrid(72);

  @Override
  public String name() {
    return "none";
  }

  @Override
  public String description() {
    return "no direction: it takes any cues, so that they can be observed";
  }

  @Override
  public Blueprint<Localiser> prepare(Setup setup) {
    float[][] flat = new float[setup.layout().bands()][GRID.size()];
    Arrays.stream(flat).forEach(bin -> Arrays.fill(bin, (float) -Math.log(bin.length)));
    Localiser localiser =
        (cues, ratemap) ->
            new Posteriors(Collections.nCopies(cues.frames(), flat).toArray(float[][][]::new));
    return new Blueprint<>(setup.layout().withGrid(GRID), () -> localiser);
  }
}
