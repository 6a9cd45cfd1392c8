package org.harken.lab.train;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.harken.acoustics.Dice;
import org.harken.api.Enrolment;
import org.harken.api.Episode;
import org.harken.api.Posteriors;
import org.harken.api.Ratemap;
import org.harken.api.SourceModel;
import org.harken.api.Stage;
import org.harken.api.Weights;
import org.harken.lab.simulate.KnownSource;
import org.harken.lab.simulate.Scene;
import org.harken.spi.Configuration;

/** Runs stages that are not in training on the scenes of those that are. */
final class OtherStages {
  private record Clips(List<Ratemap> inManyRooms, SourceModel.Kind kind, long seed)
      implements Enrolment {
    @Override
    public List<Ratemap> inOneRoom() {
      return inManyRooms;
    }
  }

  private final Optional<Pipeline> mixtures;
  private final Optional<Pipeline> classic;
  private final Optional<Pipeline> paper;

  /** Takes the stages in training, and what each known source was enrolled from. */
  OtherStages(Configuration trained, Function<KnownSource, List<Ratemap>> clips) {
    Function<Configuration, Optional<Pipeline>> pipeline =
        other ->
            Optional.of(other)
                .filter(any -> fits(other, trained))
                .map(
                    any ->
                        new Pipeline(
                            other.withPlain(Stage.FUSION).chain(),
                            known -> enrol(other, known, clips)));
    mixtures = pipeline.apply(mixtures(trained));
    classic = pipeline.apply(trained.preset("classic"));
    paper = pipeline.apply(trained.preset("paper"));
  }

  /** Returns the configurations whose localisers and weightings the episodes bring. */
  static List<Configuration> configurations(Configuration trained) {
    List<String> informed = new ArrayList<>(trained.mixtures());
    informed.addAll(trained.plugins(Stage.WEIGHTING));
    Configuration classic = trained.preset("classic");
    return fits(classic, trained)
        ? List.of(
            classic.with(Map.of(Stage.WEIGHTING.toString(), String.join(",", informed))),
            classic,
            mixtures(trained),
            trained.preset("paper"),
            trained.preset("baseline"))
        : List.of(classic.with(Map.of(Stage.WEIGHTING.toString(), String.join(",", informed))));
  }

  private static Configuration mixtures(Configuration trained) {
    return trained
        .preset("classic")
        .with(Map.of(Stage.WEIGHTING.toString(), String.join(",", trained.mixtures())));
  }

  private static boolean fits(Configuration other, Configuration trained) {
    return other.periphery().layout().hasBinsOf(trained.periphery().layout());
  }

  private static SourceModel enrol(
      Configuration other, KnownSource known, Function<KnownSource, List<Ratemap>> clips) {
    return SourceModel.of(
        "a training sound",
        known.kind(),
        other.periphery().layout(),
        other.enrol(new Clips(clips.apply(known), known.kind(), 1)));
  }

  Optional<Weights> earlierWeights(Scene scene) {
    return mixtures.map(pipeline -> weights(pipeline, scene));
  }

  Optional<Weights> otherWeights(Episode episode, Scene scene, Dice dice) {
    if (dice.chance(0.2)) {
      return Optional.of(blurredTruth(episode, dice));
    }
    return dice.weighted(List.of(classic, mixtures, paper), 0.66, 0.14, 0.2)
        .map(pipeline -> weights(pipeline, scene));
  }

  Optional<Posteriors> otherPosteriors(Scene scene, Dice dice) {
    return (dice.chance(0.6) ? classic : paper)
        .map(
            pipeline ->
                new Posteriors(
                    pipeline.hear(scene).stream()
                        .flatMap(
                            result -> Arrays.stream(result.window().frames().posteriors().values()))
                        .toArray(float[][][]::new)));
  }

  private static Weights weights(Pipeline pipeline, Scene scene) {
    return new Weights(
        pipeline.hear(scene).stream()
            .flatMap(result -> Arrays.stream(result.window().weights().values()))
            .toArray(float[][]::new));
  }

  /** Returns anything from the true shares, through noisy ones, to all ones. */
  private static Weights blurredTruth(Episode episode, Dice dice) {
    double trust = dice.chance(0.3) ? 0 : dice.between(0.2, 1);
    double noise = dice.chance(0.5) ? 0 : dice.between(0, 0.4);
    double rest = trust == 0 || dice.chance(0.5) ? 1 : dice.between(0, 1);
    float[][] weights = new float[episode.ratemap().frames()][episode.ratemap().values()[0].length];
    for (int frame = 0; frame < weights.length; frame++) {
      for (int band = 0; band < weights[frame].length; band++) {
        double share = 0;
        for (Episode.Source source : episode.sources()) {
          share += source.isTarget() ? source.share().values()[frame][band] : 0;
        }
        double blurred = trust * share + (1 - trust) * rest + dice.normal(noise);
        weights[frame][band] = (float) Math.max(0, Math.min(1, blurred));
      }
    }
    return new Weights(weights);
  }
}
