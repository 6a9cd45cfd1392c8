package org.harken.tracker;

import java.util.List;
import org.harken.api.Belief;
import org.harken.api.Parameter;
import org.harken.api.Setup;

/** The tracker's parameters, and their values. */
final class Rules {
  private static final Parameter PRESENCE =
      chance("presence", 0.5, "the target is present while its chance is at least this");
  private static final Parameter ARRIVAL =
      chance(
          "arrival",
          0.9,
          "in a stream, where each step may raise a false alarm, an absent target needs this chance");
  private static final Parameter CONFIRMATION =
      seconds(
          "confirmation",
          0.8,
          "in a recording, a briefer presence was taken back and does not count");
  private static final Parameter COMPANY =
      chance("company", 0.75, "how sure a further source must be");
  private static final Parameter DELAY = seconds("delay", 0.25, "and for how long");
  private static final Parameter FADED =
      chance(
          "faded",
          0.9,
          "the followed source has stopped when it is under this share of the surest");
  private static final Parameter SEPARATION =
      Parameter.number("separation", "degrees", 10, 0, 90, "nearer peaks are one source");
  private static final Parameter GATE =
      Parameter.number(
          "gate", "degrees", 20, 0, 180, "a source further from a track is another one");
  private static final Parameter WALKING =
      Parameter.number(
          "walking",
          "degrees/s",
          10,
          0,
          1000,
          "anything slower is the wavering of a source that stands");
  private static final Parameter COASTING =
      seconds("coasting", 3, "a silent walker is looked for along so much of its path");
  private static final Parameter MEMORY =
      Parameter.number(
          "memory",
          "s",
          1,
          0.1,
          3600,
          "in a recording, each of several sources is placed by so much of its last sound");
  private static final Parameter SURE_ODDS =
      Parameter.number(
          "sure-odds",
          "",
          100,
          0.01,
          1e6,
          "in a recording, windows with higher odds of presence count alike for the direction");
  private static final Parameter SUSPICIOUS_ODDS =
      Parameter.number(
          "suspicious-odds",
          "",
          0.05,
          1e-6,
          100,
          "a window with lower odds is less than a whole chance of a false alarm");
  private static final Parameter TURN =
      Parameter.number(
          "turn",
          "degrees",
          5,
          0,
          180,
          "a yaw that deviates this much between windows tells front from back");
  private static final Parameter MIRROR_DOUBT =
      chance("mirror-doubt", 0.25, "and one window's choice between them is then doubted by this");

  static final List<Parameter> PARAMETERS =
      List.of(
          PRESENCE,
          ARRIVAL,
          CONFIRMATION,
          COMPANY,
          DELAY,
          FADED,
          SEPARATION,
          GATE,
          WALKING,
          COASTING,
          MEMORY,
          SURE_ODDS,
          SUSPICIOUS_ODDS,
          TURN,
          MIRROR_DOUBT);

  final double confirmation;
  final double company;
  final double delay;
  final double faded;
  final double separation;
  final double gate;
  final double walking;
  final double coasting;
  final double memory;
  final double sureOdds;
  final double suspiciousOdds;
  final double turn;
  final double mirrorDoubt;
  private final double presence;
  private final double arrival;

  Rules(Setup setup) {
    presence = setup.number(PRESENCE);
    arrival = setup.number(ARRIVAL);
    confirmation = setup.number(CONFIRMATION);
    company = setup.number(COMPANY);
    delay = setup.number(DELAY);
    faded = setup.number(FADED);
    separation = setup.number(SEPARATION);
    gate = setup.number(GATE);
    walking = setup.number(WALKING);
    coasting = setup.number(COASTING);
    memory = setup.number(MEMORY);
    sureOdds = setup.number(SURE_ODDS);
    suspiciousOdds = setup.number(SUSPICIOUS_ODDS);
    turn = setup.number(TURN);
    mirrorDoubt = setup.number(MIRROR_DOUBT);
  }

  /** The one rule for presence. Only a stream's target that was just absent is arriving. */
  boolean isPresent(Belief belief, boolean arriving) {
    return belief.presence() > 0
        && belief.presence() >= (arriving ? Math.max(arrival, presence) : presence);
  }

  private static Parameter chance(String name, double usual, String description) {
    return Parameter.number(name, "", usual, 0, 1, description);
  }

  private static Parameter seconds(String name, double usual, String description) {
    return Parameter.number(name, "s", usual, 0, 60, description);
  }
}
