package org.harken.engine.rig.calibrate;

import java.util.List;
import java.util.stream.IntStream;
import org.harken.acoustics.Dice;
import org.harken.acoustics.Head;
import org.harken.api.Model;
import org.harken.api.Trainer;
import org.harken.engine.rig.EarsFile;

/** Fits the chosen localiser to one head. */
final class Tuning {
  private static final int TAKES = 16 * Head.GRID.size();
  private static final int ROUNDS = 6;

  private Tuning() {}

  static EarsFile.Tuned of(Pipeline pipeline, SimulatedTakes takes, long seed) {
    return new EarsFile.Tuned(pipeline.localiser(), tuned(pipeline.tuner(), pipeline, takes, seed));
  }

  private static <L> Model tuned(
      Trainer<L> tuner, Pipeline pipeline, SimulatedTakes takes, long seed) {
    List<L> lessons =
        IntStream.range(0, TAKES)
            .parallel()
            .mapToObj(i -> takes.draw(new Dice(seed, i)))
            .map(take -> tuner.study(pipeline.example(take.azimuth(), take.direct(), take.rest())))
            .toList();
    Model model = tuner.start(lessons, seed);
    for (int round = 0; round < ROUNDS; round++) {
      model = tuner.improve(model, lessons, (round + 0.5) / ROUNDS, seed + round);
    }
    return model;
  }
}
