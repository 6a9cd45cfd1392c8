package org.harken.assembly.calibrate;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.harken.acoustics.Dice;
import org.harken.acoustics.Head;
import org.harken.acoustics.Mix;
import org.harken.api.Example;
import org.harken.api.Layout;
import org.harken.api.Model;
import org.harken.api.SourceModel;
import org.harken.api.Stage;
import org.harken.api.Trainer;
import org.harken.api.Weights;
import org.harken.assembly.Periphery;
import org.harken.assembly.Wiring;
import org.harken.assembly.rig.EarsFile;
import org.harken.assembly.stream.Frames;
import org.harken.assembly.stream.Hearing;

/** Fits the chosen localiser to one head. */
final class Tuning {
  private static final int DRILLS = 16 * Head.GRID.size();
  private static final int ROUNDS = 6;

  private Tuning() {}

  static EarsFile.Tuned of(Wiring wiring, Drills drills, long seed) {
    return new EarsFile.Tuned(
        wiring.settings().plugins(Stage.LOCALISER).get(0),
        tuned(wiring.tuner(), wiring.periphery(), drills, seed));
  }

  private static <L> Model tuned(Trainer<L> tuner, Periphery periphery, Drills drills, long seed) {
    List<L> lessons =
        IntStream.range(0, DRILLS)
            .parallel()
            .mapToObj(i -> tuner.study(example(drills.draw(new Dice(seed, i)), periphery)))
            .toList();
    Model model = tuner.start(lessons, seed);
    for (int round = 0; round < ROUNDS; round++) {
      model = tuner.improve(model, lessons, (round + 0.5) / ROUNDS, seed + round);
    }
    return model;
  }

  private static Example example(Drills.Drill drill, Periphery periphery) {
    Layout layout = periphery.layout();
    SourceModel any = SourceModel.of("any", SourceModel.Kind.ANYTHING, layout, Map.of());
    try (Hearing hearing = new Hearing(layout)) {
      Frames frames = hearing.features(periphery, drill.mixture());
      return new Example(
          frames.window(layout.bands(), any, any),
          Weights.ones(frames.count(), layout.bands()),
          Optional.of(drill.azimuth()),
          () ->
              Mix.share(
                  Hearing.ratemap(periphery, drill.direct()),
                  Hearing.ratemap(periphery, drill.rest())));
    }
  }
}
