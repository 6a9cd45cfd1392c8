package org.harken.assembly;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.harken.api.HarkenException;
import org.harken.api.SettingException;
import org.harken.api.SourceModel;
import org.harken.api.Stage;
import org.harken.api.Voice;
import org.harken.engine.chain.Link;
import org.harken.engine.chain.People;

/** Decides whom a pipeline knows by voice, and says what keeps it from knowing anyone else. */
final class Acquaintance {
  private Acquaintance() {}

  /** Returns the people of the settings: those to be named, and the targets that are persons. */
  static People of(
      Link<Voice> voice,
      Settings settings,
      Models models,
      List<SourceModel> targets,
      Consumer<String> warnings) {
    List<String> chosen = settings.plugins(Stage.VOICE);
    boolean tellsApart = !chosen.equals(Settings.of(Presets.BASELINE).plugins(Stage.VOICE));
    if (!tellsApart && !settings.voices().isEmpty()) {
      throw new SettingException(
          "the voice plugin '%s' can name nobody; choose another with the setting voice"
              .formatted(chosen.get(0)));
    }
    Map<String, SourceModel> named = new LinkedHashMap<>();
    for (String file : settings.voices()) {
      SourceModel person = checked(new SourceModel(file, models.load(file)));
      SourceModel namesake = named.put(People.shortName(person), person);
      if (namesake != null) {
        throw new SettingException(
            "%s and %s would both be called '%s'; rename one"
                .formatted(namesake.name(), file, People.shortName(person)));
      }
    }
    for (SourceModel target : targets) {
      if (tellsApart && target.kind() == SourceModel.Kind.SPEECH && !People.hasVoice(target)) {
        warnings.accept(lack(target, "a stranger passes for it more easily"));
      }
    }
    return new People(
        voice, tellsApart, Stream.concat(named.values().stream(), targets.stream()).toList());
  }

  private static SourceModel checked(SourceModel person) {
    if (person.kind() != SourceModel.Kind.SPEECH) {
      throw new SettingException(
          "%s is of the kind '%s', and only one talker can be named; enrol with --kind speech"
              .formatted(person.model().origin(), person.kind()));
    }
    if (!People.hasVoice(person)) {
      throw new HarkenException(lack(person, "it can't be named"));
    }
    return person;
  }

  private static String lack(SourceModel person, String consequence) {
    return "%s holds no sample of the voice, so %s; enrol it again from its recordings"
        .formatted(person.model().origin(), consequence);
  }
}
