package org.harken.lab.evaluate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.harken.api.SourceModel;
import org.harken.engine.enrolment.Fitter;
import org.harken.engine.enrolment.VoiceSample;
import org.harken.io.audio.Clip;
import org.harken.spi.Configuration;

/** The source models of one configuration, each made or loaded once. It is for one thread. */
final class Sources {
  /** The Gaussians that the paper gives each known masker. */
  private static final Map<String, Integer> PAPER_COMPONENTS =
      Map.of("alarm", 2, "drums", 2, "engine", 2, "piano", 3, "baby", 3);

  /** The paper's number for babble, which serves any masker that it did not have. */
  private static final int OTHER_COMPONENTS = 4;

  private static final int UBM_COMPONENTS = 8;

  private record Key(String role, String name) {}

  private final Configuration configuration;
  private final Map<Key, SourceModel> models = new HashMap<>();

  Sources(Configuration configuration) {
    this.configuration = configuration;
  }

  /** Returns the configuration's own target. */
  String usualTarget() {
    return configuration.targets().get(0);
  }

  boolean hasSeveralTargets() {
    return configuration.targets().size() > 1;
  }

  /** Returns the model of a name or file, once the weightings have accepted it. */
  SourceModel named(String nameOrFile) {
    return models.computeIfAbsent(
        new Key("named", nameOrFile),
        key -> configuration.withTargets(List.of(nameOrFile)).chain().targets().get(0).source());
  }

  SourceModel target(Sound sound, Take take, Corpus corpus, long seed) {
    SourceModel.Kind kind =
        corpus.isTalker(sound) ? SourceModel.Kind.SPEECH : SourceModel.Kind.OTHER;
    return enrolled(
        new Key(kind + " target " + take, sound.name()),
        configuration,
        List.of(sound),
        take,
        kind,
        corpus,
        seed);
  }

  SourceModel masker(Sound sound, Corpus corpus, long seed) {
    Configuration sized = sized(PAPER_COMPONENTS.getOrDefault(sound.name(), OTHER_COMPONENTS));
    return enrolled(
        new Key("masker", sound.name()),
        sized,
        List.of(sound),
        Take.WHOLE,
        SourceModel.Kind.OTHER,
        corpus,
        seed);
  }

  /** Returns the paper's UBM, fitted to all the maskers' training halves, if there are any. */
  Optional<SourceModel> universal(Corpus corpus, long seed) {
    List<Sound> seen = corpus.maskers().stream().filter(Sound::canBeEnrolled).toList();
    return seen.isEmpty()
        ? Optional.empty()
        : Optional.of(
            enrolled(
                new Key("background", "ubm"),
                sized(UBM_COMPONENTS),
                seen,
                Take.WHOLE,
                SourceModel.Kind.ANYTHING,
                corpus,
                seed));
  }

  private Configuration sized(int components) {
    return configuration.with(Map.of("weighting.gmm.components", String.valueOf(components)));
  }

  private SourceModel enrolled(
      Key key,
      Configuration fitted,
      List<Sound> sounds,
      Take take,
      SourceModel.Kind kind,
      Corpus corpus,
      long seed) {
    return models.computeIfAbsent(
        key,
        unused -> {
          List<Clip> recordings =
              sounds.stream().flatMap(sound -> corpus.training(sound).stream()).toList();
          List<Clip> takes = take.of(recordings, seed);
          Fitter fitter =
              new Fitter(fitted.periphery(), fitted::enrolForAll, corpus.enrolmentRoom(), seed);
          return VoiceSample.addedTo(fitter.enrol(key.name(), takes, kind), takes, corpus.rate());
        });
  }
}
