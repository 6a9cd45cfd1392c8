package org.harken;

import java.util.stream.Stream;
import org.harken.engine.stream.Answers;
import org.jspecify.annotations.Nullable;

/** One of the sources of a target's kind, such as one talker among several. */
public final class Source {
  private final int number;
  private final Localisation localisation;

  /** Pairs a place with its source's number. */
  public Source(int number, Localisation localisation) {
    this.number = number;
    this.localisation = localisation;
  }

  static Stream<Source> all(Answers answers) {
    return answers.sources().entrySet().stream()
        .map(source -> new Source(source.getKey(), Localisation.of(source.getValue())));
  }

  /**
   * Returns its number in its stream, from 1. It goes by the place in the room, not by the voice,
   * and lasts through pauses and turns of the head.
   */
  public int number() {
    return number;
  }

  /** Returns where it is, with a confidence of its own. It is always present. */
  public Localisation localisation() {
    return localisation;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Source source
        && number == source.number
        && localisation.equals(source.localisation);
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
