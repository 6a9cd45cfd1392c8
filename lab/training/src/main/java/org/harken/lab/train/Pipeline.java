package org.harken.lab.train;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.harken.api.SettingException;
import org.harken.api.SourceModel;
import org.harken.engine.chain.Chain;
import org.harken.engine.chain.Expectations;
import org.harken.engine.chain.Target;
import org.harken.engine.enrolment.Fitter;
import org.harken.engine.stream.Engine;
import org.harken.engine.stream.Result;
import org.harken.lab.simulate.KnownSource;
import org.harken.lab.simulate.Scene;
import org.harken.spi.Configuration;

/** Some trained stages, which hear simulated scenes through the engine. */
final class Pipeline {
  private final Chain chain;
  private final Function<KnownSource, SourceModel> enrol;
  private final Map<KnownSource, SourceModel> enrolled = new ConcurrentHashMap<>();

  /**
   * Takes stages that listen for any talker among anything.
   *
   * @param enrol makes the model of any other source, for their weightings
   */
  Pipeline(Chain chain, Function<KnownSource, SourceModel> enrol) {
    this.chain = chain;
    this.enrol = enrol;
    if (chain.targets().get(0).source().kind() != SourceModel.Kind.ANY_SPEECH
        || chain.background().kind() != SourceModel.Kind.ANYTHING) {
      throw new SettingException(
          "training enrols its own sources, and needs a target of kind any-speech and a background of kind anything; leave out --target and --background");
    }
  }

  /**
   * Returns a chain that enrols its sources from their takes, with a configuration's weightings.
   */
  static Pipeline enrolling(Configuration configuration, Chain chain, long seed) {
    Fitter fitter = Fitter.quick(configuration.periphery(), configuration::enrol, seed);
    return new Pipeline(
        chain,
        known ->
            fitter.enrol(
                "a training sound", List.of(known.take().orElseThrow().get()), known.kind()));
  }

  /** Returns the result of each window of a scene. */
  List<Result> hear(Scene scene) {
    return hear(scene, chain.backend().expectation());
  }

  /** Does the same, expecting the target elsewhere. */
  List<Result> hear(Scene scene, Expectations expected) {
    Target target =
        new Target(
            "target",
            model(scene.target()).orElse(chain.targets().get(0).source()),
            model(scene.background()).orElse(chain.background()),
            chain.backend().with(expected));
    int rate = scene.recorderRate();
    List<Result> results = new ArrayList<>();
    try (Engine engine =
        Engine.recording(
            Engine.Chains.only(chain.with(List.of(target))),
            rate,
            warning -> {},
            results::addAll)) {
      engine.push(scene.recorded(chain.layout().sampleRate()), scene.yaw());
      engine.finish();
    }
    return results;
  }

  private Optional<SourceModel> model(KnownSource known) {
    return known.take().map(take -> enrolled.computeIfAbsent(known, enrol));
  }
}
