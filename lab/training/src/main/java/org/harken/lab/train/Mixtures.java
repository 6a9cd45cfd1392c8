package org.harken.lab.train;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.harken.acoustics.Dice;
import org.harken.api.Azimuth;
import org.harken.api.FusedStep;
import org.harken.api.Mixture;
import org.harken.api.Stage;
import org.harken.api.Weights;
import org.harken.engine.chain.Expectations;
import org.harken.engine.chain.Prior;
import org.harken.engine.extract.NamedSource;
import org.harken.engine.stream.Region;
import org.harken.engine.stream.Result;
import org.harken.lab.simulate.Material;
import org.harken.lab.simulate.Scene;
import org.harken.lab.simulate.Scenes;
import org.harken.lab.simulate.SourcePool;
import org.harken.lab.simulate.WorldScenes;
import org.harken.spi.Configuration;

/** The mixtures for an extractor: simulated scenes, with the shares that the engine gives them. */
final class Mixtures implements Function<Dice, Mixture> {

  private static final NamedSource STEERING = new NamedSource();

  private final int rate;
  private final Scenes scenes;
  private final Pipeline pipeline;

  Mixtures(Configuration configuration, Material material, long seed) {
    rate = configuration.periphery().layout().sampleRate();
    scenes = WorldScenes.forMixtures(material, new SourcePool(material, seed));
    pipeline =
        Pipeline.enrolling(configuration, configuration.withPlain(Stage.EXTRACTOR).chain(), seed);
  }

  @Override
  public Mixture apply(Dice dice) {
    Scene scene = scenes.draw(dice);
    boolean live = dice.chance(0.6);
    // A user says where the wanted one is, or else the other talker might be the answer.
    double halfWidth =
        scene.parts().size() > 1 ? dice.scaleBetween(10, 25) : dice.scaleBetween(10, 179);
    Expectations expected = time -> sector(scene.azimuth(time).orElseThrow(), halfWidth);
    List<Result> windows = pipeline.hear(scene, expected);
    List<float[]> shares = new ArrayList<>();
    Map<Boolean, Region> regions = STEERING.before(expected.at(0));
    for (int i = 0; i < windows.size(); i++) {
      Result window = windows.get(i);
      for (int index = 0; index < window.steps().size(); index++) {
        FusedStep step = window.steps().get(index);
        regions =
            live
                ? regions
                : STEERING.during(window, index, windows.stream().skip(i + 1L).findFirst());
        Collections.addAll(
            shares,
            window
                .claims()
                .get()
                .between(step.start(), step.end())
                .shares(regions.getOrDefault(true, Region.NOWHERE))
                .values());
        regions = STEERING.after(window.until(index + 1));
      }
    }
    return new Mixture(
        scene.mixture(rate), scene.wanted(), new Weights(shares.toArray(float[][]::new)), live);
  }

  private static Prior sector(Azimuth middle, double halfWidth) {
    return Prior.sector(middle.degrees() - halfWidth, middle.degrees() + halfWidth);
  }
}
