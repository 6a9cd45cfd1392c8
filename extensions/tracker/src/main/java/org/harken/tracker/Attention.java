package org.harken.tracker;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Chooses the track that the one answer follows. */
final class Attention {
  /** The newest keeps it through a breath of so many seconds, though another speaks. */
  private static final double BREATH_SECONDS = 0.45;

  private final Rules rules;
  private Optional<Track> followed = Optional.empty();

  Attention(Rules rules) {
    this.rules = rules;
  }

  /** Takes the sources that are present, the surest first, and their speakers. */
  Optional<Track> next(List<Association.Match> sources, List<Speaker> speakers) {
    followed = rules.followsNewest ? newest(speakers).or(() -> first(sources)) : first(sources);
    return followed;
  }

  private static Optional<Track> newest(List<Speaker> speakers) {
    return speakers.stream()
        .filter(speaker -> speaker.heardUntil() - speaker.lastSpoke() < BREATH_SECONDS)
        .max(Comparator.comparingDouble(Speaker::since))
        .map(speaker -> speaker.track);
  }

  /** Returns the one that was followed before, until it stops, and then the surest. */
  private Optional<Track> first(List<Association.Match> sources) {
    return sources.stream()
        .filter(
            source ->
                followed.equals(Optional.of(source.track()))
                    && source.detection().chance()
                        >= rules.of(Rule.FADED) * sources.get(0).detection().chance())
        .findFirst()
        .or(() -> sources.stream().findFirst())
        .map(Association.Match::track);
  }
}
