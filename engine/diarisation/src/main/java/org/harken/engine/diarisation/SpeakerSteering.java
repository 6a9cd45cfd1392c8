package org.harken.engine.diarisation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.harken.api.Azimuth;
import org.harken.api.FusedStep;
import org.harken.engine.extract.Steering;
import org.harken.engine.stream.Region;
import org.harken.engine.stream.Result;

/** Steers towards each speaker during their turns, wherever they then sit. */
public final class SpeakerSteering implements Steering<String> {
  /** A turn's edges are not exact, and the room rings on after it. */
  private static final double MARGIN_SECONDS = 0.4;

  private final Map<String, NavigableMap<Double, SpeakerTurn>> turns = new LinkedHashMap<>();

  /** Takes the turns of the same recording. */
  public SpeakerSteering(List<SpeakerTurn> all) {
    all.forEach(
        turn ->
            turns.computeIfAbsent(turn.speaker(), name -> new TreeMap<>()).put(turn.start(), turn));
  }

  @Override
  public List<String> always() {
    return List.copyOf(turns.keySet());
  }

  @Override
  public Map<String, Region> during(Result window, int index, Optional<Result> following) {
    FusedStep step = window.steps().get(index);
    Map<String, Azimuth> places = new LinkedHashMap<>();
    turns.forEach(
        (name, own) ->
            Optional.ofNullable(own.floorEntry(step.end() + MARGIN_SECONDS))
                .map(Map.Entry::getValue)
                .filter(turn -> turn.end() + MARGIN_SECONDS > step.start())
                .ifPresent(turn -> places.put(name, turn.inRoom())));
    return Region.around(places);
  }
}
