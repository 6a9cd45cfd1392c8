package org.harken.api;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a {@link SourceTracker} knows of a source, besides where it is. */
public final class Talker {
  private final boolean speaking;
  private final double since;
  private final Optional<String> name;

  /** Makes one; the accessors say what each value is. */
  public Talker(boolean speaking, double since, Optional<String> name) {
    this.speaking = speaking;
    this.since = since;
    this.name = name;
  }

  /** Tells whether it sounds in this step. A source stays present through short pauses. */
  public boolean isSpeaking() {
    return speaking;
  }

  /** Returns when its present turn began, in seconds from the start of the stream. */
  public double since() {
    return since;
  }

  /** Returns who it is, among {@link Soundscape#people}. */
  public Optional<String> name() {
    return name;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Talker talker
        && speaking == talker.speaking
        && Double.compare(since, talker.since) == 0
        && name.equals(talker.name);
  }

  @Override
  public int hashCode() {
    return Objects.hash(speaking, since, name);
  }

  @Override
  public String toString() {
    return name.orElse("someone") + (speaking ? ", speaking" : ", pausing") + " since " + since;
  }
}
