package org.harken.engine.stream;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.harken.api.Azimuth;
import org.harken.api.Soundscape;
import org.harken.api.Voice;
import org.harken.api.VoicePrint;
import org.harken.engine.chain.Target;

/**
 * The sound of one step, as a tracker is given it.
 *
 * @param claims of the step's frames
 * @param yaw the head's at its end
 */
record StepSound(
    Supplier<Claims> claims, double yaw, boolean showsSources, Voice opened, Target listened)
    implements Soundscape {
  @Override
  public List<Part> parts(List<Azimuth> places) {
    Claims all = claims.get();
    List<Azimuth> inRoom = places.stream().map(place -> place.plus(yaw)).toList();
    return places.stream()
        .<Part>map(
            place -> new SourcePart(all, all.shares(Region.around(place.plus(yaw), inRoom)), place))
        .toList();
  }

  @Override
  public Optional<Voice> voice() {
    return Optional.of(opened).filter(any -> listened.backend().people().tellsApart());
  }

  @Override
  public Map<String, VoicePrint> people() {
    return listened.backend().people().printsWith(listened.source(), opened);
  }

  @Override
  public Optional<String> target() {
    return listened.backend().people().nameOf(listened.source());
  }
}
