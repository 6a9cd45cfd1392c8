package org.harken;

import java.util.List;

/** All that a {@link Tracker} knows after 100 ms more. */
public final class Step {
  private final List<Localisation> answers;
  private final List<Source> sources;

  Step(List<Localisation> answers, List<Source> sources) {
    this.answers = List.copyOf(answers);
    this.sources = List.copyOf(sources);
  }

  /** Returns one answer for each target, in their order. */
  public List<Localisation> answers() {
    return answers;
  }

  /** Returns every source that is present, by target and then by number. */
  public List<Source> sources() {
    return sources;
  }
}
