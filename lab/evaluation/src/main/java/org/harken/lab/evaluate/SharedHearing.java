package org.harken.lab.evaluate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import org.harken.api.Ears;
import org.harken.api.Localiser;
import org.harken.assembly.Chain;
import org.harken.assembly.Link;
import org.harken.assembly.Periphery;
import org.harken.assembly.rig.Wires;
import org.harken.assembly.stream.Frames;
import org.harken.assembly.stream.Hearing;
import org.harken.assembly.stream.Intake;

/** Feeds one recording to several chains, and runs the streaming stages that they share once. */
final class SharedHearing {
  /** Takes what one chain has heard. */
  @FunctionalInterface
  interface Listener {
    void hear(Frames frames, double time);
  }

  /** So many steps at once that any scene is heard in one piece, at its end. */
  static final int WHOLE = Integer.MAX_VALUE;

  private static final int YAWS_PER_SECOND = 100;

  private record Seat(Chain chain, Listener listener) {}

  private record Way(Wires wires, Periphery periphery) {}

  /** The chains of one way in. The first one's localiser runs in the intake. */
  private record Lane(Intake intake, List<Seat> seats, Map<Link<Localiser>, Hearing> localisers) {}

  private final int rate;
  private final int stepsAtOnce;
  private final Consumer<String> warnings;
  private final Map<Way, Lane> lanes = new LinkedHashMap<>();

  SharedHearing(int rate, int stepsAtOnce, Consumer<String> warnings) {
    this.rate = rate;
    this.stepsAtOnce = stepsAtOnce;
    this.warnings = warnings;
  }

  void add(Chain chain, Listener listener) {
    lanes
        .computeIfAbsent(
            new Way(chain.wires(), chain.periphery()),
            key -> new Lane(new Intake(chain, rate, warnings), new ArrayList<>(), new HashMap<>()))
        .seats()
        .add(new Seat(chain, listener));
  }

  /** Hears a whole scene, with the head's yaw. */
  void play(Recording recording) {
    Ears mixture = recording.mixture();
    int step = rate / YAWS_PER_SECOND;
    IntToDoubleFunction yaw = sample -> recording.head().degreesAt((sample + step / 2.0) / rate);
    int from = 0;
    for (int to = step; from < mixture.length(); to += step) {
      if (to >= mixture.length() || yaw.applyAsDouble(to) != yaw.applyAsDouble(from)) {
        push(mixture.slice(from, Math.min(to, mixture.length())), yaw.applyAsDouble(from));
        from = to;
      }
    }
    finish();
  }

  void push(Ears block, double yaw) {
    lanes.values().forEach(lane -> lane.intake().push(block, yaw, () -> drain(lane)));
  }

  void finish() {
    for (Lane lane : lanes.values()) {
      lane.intake().finish();
      drain(lane);
      // A tracker answers whole steps only.
      if (stepsAtOnce > 1) {
        hear(lane);
      }
      lane.intake().close();
      lane.localisers().values().forEach(Hearing::close);
    }
  }

  private void drain(Lane lane) {
    while (lane.intake().hasSteps(stepsAtOnce)) {
      hear(lane);
    }
  }

  private void hear(Lane lane) {
    Intake intake = lane.intake();
    Chain first = lane.seats().get(0).chain();
    Frames heard = intake.hear(first, stepsAtOnce);
    Map<Link<Localiser>, Frames> localised = new HashMap<>(Map.of(first.localiser(), heard));
    for (Seat seat : lane.seats()) {
      Frames frames =
          localised.computeIfAbsent(
              seat.chain().localiser(),
              link ->
                  lane.localisers()
                      .computeIfAbsent(link, key -> new Hearing(link.gives()))
                      .localised(link, heard, intake.audibleBands()));
      seat.listener().hear(frames, intake.secondsHeard());
    }
  }
}
