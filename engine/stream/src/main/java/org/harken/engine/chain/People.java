package org.harken.engine.chain;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.MapMaker;
import com.google.common.collect.Maps;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.harken.api.Model;
import org.harken.api.SourceModel;
import org.harken.api.Voice;
import org.harken.api.VoicePrint;
import org.harken.io.FileNames;

/** The people who are known by name, and the stage that tells their voices apart. */
public final class People {
  /** The tensor of an enrolled voice that any voice plugin can make its print from. */
  public static final String SAMPLES = "voice.samples";

  private final Link<Voice> voice;
  private final boolean tellsApart;
  private final Map<String, SourceModel> named = new LinkedHashMap<>();

  /** By the identity of the samples, and for no longer than anyone has them. */
  private final Map<float[], VoicePrint> prints = new MapMaker().weakKeys().makeMap();

  /**
   * Takes the stage, and sources of which it keeps the enrolled voices.
   *
   * @param tellsApart whether the stage is more than the baseline's, which knows nobody
   */
  public People(Link<Voice> voice, boolean tellsApart, List<SourceModel> sources) {
    this.voice = voice;
    this.tellsApart = tellsApart;
    sources.stream()
        .filter(source -> tellsApart && hasVoice(source))
        .forEach(source -> named.putIfAbsent(shortName(source), source));
  }

  /** Tells whether a source is one talker, enrolled with a sample of the voice. */
  public static boolean hasVoice(SourceModel source) {
    return source.kind() == SourceModel.Kind.SPEECH
        && source.model().tensors().containsKey(SAMPLES);
  }

  /** Returns what a person is called: the name of the model's file without its ending. */
  public static String shortName(SourceModel source) {
    return FileNames.stem(source.name());
  }

  /** Returns the stage. */
  public Link<Voice> voice() {
    return voice;
  }

  /** Tells whether the stage knows one voice from another. */
  public boolean tellsApart() {
    return tellsApart;
  }

  /** Returns this stage with other people. */
  public People with(List<SourceModel> others) {
    return new People(voice, tellsApart, others);
  }

  /** Returns a target's name, if it is a person whom the stage can know. */
  public Optional<String> nameOf(SourceModel target) {
    if (!tellsApart || !hasVoice(target)) {
      return Optional.empty();
    }
    SourceModel namesake = named.getOrDefault(shortName(target), target);
    return Optional.of(namesake.name().equals(target.name()) ? shortName(target) : target.name());
  }

  /** Returns the print of each person, and of a target if that is one, by an opened stage. */
  public Map<String, VoicePrint> printsWith(SourceModel target, Voice opened) {
    Map<String, SourceModel> all = new LinkedHashMap<>(named);
    nameOf(target).ifPresent(name -> all.put(name, target));
    return ImmutableMap.copyOf(
        Maps.transformValues(
            all,
            person ->
                prints.computeIfAbsent(
                    person.model().tensor(SAMPLES, Model.ANY).values(), opened::print)));
  }
}
