package org.harken;

import java.util.Optional;
import java.util.stream.Stream;
import org.harken.api.Talker;
import org.harken.engine.stream.Answers;
import org.jspecify.annotations.Nullable;

/** One of the sources of a target's kind, such as one talker among several. */
public final class Source {
  private final int number;
  private final Localisation localisation;
  private final Talker talker;

  /** Pairs a place with its source's number. */
  public Source(int number, Localisation localisation) {
    this(number, localisation, new Talker(true, 0, Optional.empty()));
  }

  private Source(int number, Localisation localisation, Talker talker) {
    this.talker = talker;
    this.number = number;
    this.localisation = localisation;
  }

  static Stream<Source> all(Answers answers) {
    return answers.sources().entrySet().stream()
        .map(
            source ->
                new Source(
                    source.getKey(),
                    Localisation.of(source.getValue()),
                    answers
                        .talkers()
                        .getOrDefault(source.getKey(), new Talker(false, 0, Optional.empty()))));
  }

  /**
   * Returns its number in its stream, from 1. It lasts through pauses and turns of the head. It
   * stays with a person who moves too, once their voice is known again.
   */
  public int number() {
    return number;
  }

  /** Returns where it is, with a confidence of its own. It is always present. */
  public Localisation localisation() {
    return localisation;
  }

  /** Returns who it is, if that is a target or one of {@link Harken.Builder#voice}. */
  public Optional<String> name() {
    return talker.name();
  }

  /** Tells whether it sounds in this step. A source stays present through short pauses. */
  public boolean speaking() {
    return talker.isSpeaking();
  }

  /** Returns when its present or last turn began, in seconds from the start of the stream. */
  public double since() {
    return talker.since();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Source source
        && number == source.number
        && localisation.equals(source.localisation)
        && talker.equals(source.talker);
  }

  @Override
  public int hashCode() {
    return 31 * number + localisation.hashCode();
  }

  @Override
  public String toString() {
    return "Source[" + number + ", " + localisation + "]";
  }
}
