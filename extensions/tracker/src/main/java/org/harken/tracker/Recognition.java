package org.harken.tracker;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.harken.api.Azimuth;
import org.harken.api.Belief;
import org.harken.api.Soundscape;

/**
 * Compares the speakers of one step with the people who are known by name. Those compete: evidence
 * for one is evidence against the others.
 */
record Recognition(Soundscape sound, Rules rules) {
  /**
   * A fusion gives about these log odds to any talker who is much like the target. So only less
   * than that is evidence beside the voice's.
   */
  private static final double USUAL_LOG_ODDS = 3;

  private record Likeness(Speaker speaker, String name, double evidence) {}

  /** Returns the names of some speakers. Each has one or none, and no two have the same. */
  Map<Speaker, String> names(Collection<Speaker> speakers) {
    Map<Speaker, String> names = new HashMap<>();
    speakers.stream()
        .flatMap(speaker -> likenesses(speaker).stream())
        .filter(likeness -> likeness.evidence() > rules.of(Rule.NAMING))
        .sorted(Comparator.comparingDouble(Likeness::evidence).reversed())
        .forEachOrdered(
            likeness -> {
              if (!names.containsValue(likeness.name())) {
                names.putIfAbsent(likeness.speaker(), likeness.name());
              }
            });
    return names;
  }

  /**
   * Returns the chance that a speaker is the target, from the fusion's chance of that. The voice
   * changes it only if the target is a person.
   */
  double chanceOfTarget(Speaker speaker, double fused) {
    if (sound.target().isEmpty()) {
      return fused;
    }
    List<Likeness> all = likenesses(speaker);
    double own = all.stream().filter(this::isOfTarget).mapToDouble(Likeness::evidence).sum();
    double other =
        all.stream()
            .filter(each -> !isOfTarget(each))
            .mapToDouble(Likeness::evidence)
            .reduce(-rules.of(Rule.TRUST), Math::max);
    double doubt = Math.max(0, USUAL_LOG_ODDS - Math.log(fused / (1 - fused)));
    // The fusion has the say until the voice has been heard.
    double heard = Math.min(1, speaker.secondsHeard() / rules.of(Rule.HEARING));
    return (1 - heard) * fused + heard / (1 + Math.exp(other + doubt - own));
  }

  /**
   * Returns a belief of the fusion's, in which each direction counts by the voice that is there.
   *
   * @param yaw of the head that the belief is relative to
   */
  Belief judged(Belief belief, double yaw, Collection<Speaker> speakers) {
    if (sound.target().isEmpty() || speakers.isEmpty()) {
      return belief;
    }
    Map<Speaker, Double> chances = new HashMap<>();
    double[] kept = belief.probabilities().clone();
    for (int cell = 0; cell < kept.length; cell++) {
      Azimuth heard = belief.grid().azimuth(cell);
      Speaker nearest =
          Collections.min(
              speakers,
              Comparator.comparingDouble(
                  speaker ->
                      Detection.distance(
                          heard, speaker.track.place().plus(-yaw), rules.of(Rule.SEPARATION))));
      kept[cell] *= chances.computeIfAbsent(nearest, own -> chanceOfTarget(own, belief.presence()));
    }
    double total = Arrays.stream(kept).sum();
    Arrays.setAll(kept, cell -> kept[cell] / total);
    return total > 0 ? new Belief(kept, Math.min(1, total)) : Belief.absent(belief.grid());
  }

  private boolean isOfTarget(Likeness likeness) {
    return sound.target().equals(Optional.of(likeness.name()));
  }

  private List<Likeness> likenesses(Speaker speaker) {
    return sound.people().entrySet().stream()
        .map(
            person ->
                new Likeness(
                    speaker,
                    person.getKey(),
                    speaker.evidenceFor(person.getValue(), sound.voice().orElseThrow())))
        .toList();
  }
}
