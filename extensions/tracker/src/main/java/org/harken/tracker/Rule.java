package org.harken.tracker;

import java.util.Locale;
import org.harken.api.Parameter;

/** The tracker's parameters: each has a unit, a usual value, and a range. */
enum Rule {
  PRESENCE("", 0.5, 0, 1, "the target is present while its chance is at least this"),
  ARRIVAL("", 0.9, 0, 1, "an absent target of a stream needs this chance, against false alarms"),
  CONFIRMATION("s", 0.8, 0, 60, "in a recording, a briefer presence does not count"),
  COMPANY("", 0.75, 0, 1, "how sure a further source must be"),
  DELAY("s", 0.25, 0, 60, "for how long a further source must be that sure"),
  FADED("", 0.9, 0, 1, "the followed source has stopped when it is under this share of the surest"),
  SEPARATION("degrees", 10, 0, 90, "nearer peaks are one source"),
  GATE("degrees", 20, 0, 180, "a source further from a track is another one"),
  WALKING("degrees/s", 10, 0, 1000, "anything slower is the wavering of a source that stands"),
  COASTING("s", 3, 0, 60, "a silent walker is looked for along so much of its path"),
  MEMORY("s", 1, 0.1, 3600, "in a recording, each source is placed by so much of its last sound"),
  SURE_ODDS("", 100, 0.01, 1e6, "windows with higher odds of presence count alike for direction"),
  SUSPICIOUS_ODDS("", 0.05, 1e-6, 100, "a window with lower odds is only part of a false alarm"),
  TURN("degrees", 5, 0, 180, "a yaw that deviates this much between windows tells front from back"),
  MIRROR_DOUBT("", 0.25, 0, 1, "after a turn, one window's choice of front or back is doubted so"),
  SEATED("s", 1.5, 0, 3600, "a source that has kept its place so long has a seat"),
  SEAT("degrees", 11, 0, 180, "the gate of a seated source ahead; at the sides it is twice that"),
  SPEAKING(
      "", 0.04, 0, 1, "a source speaks in a step if this share of the bins are loud and its own"),
  PAUSE("s", 0.6, 0, 60, "a longer silence ends a turn"),
  PURITY(
      "",
      0.3,
      0,
      1,
      "a voice is learned from the steps in which this share of the loud bins are its own"),
  SAME_SEAT(
      "nats", 5, 0, 100, "the log odds that the voice at a seat is the one that was there before"),
  SAME_PATH(
      "nats",
      10,
      0,
      100,
      "the same for a walker, who may have been out of hearing or behind another"),
  ONWARD("nats", 0.2, 0, 100, "what a walker's odds gain on their way, and lose behind them"),
  NEARBY(
      "nats",
      1,
      -100,
      100,
      "the log odds that a new source is a walker who was just lost within twice the gate of it"),
  CALL("", 0.33, 0, 1, "multiplies company under follow=newest, for a call is short"),
  NEWCOMER(
      "nats",
      3,
      -100,
      100,
      "the log odds that a new place has a new person, not one who has moved"),
  NAMING("nats", 0, -100, 100, "the log likelihood ratio that a source needs to get a name"),
  TRUST(
      "nats",
      0.6,
      -100,
      100,
      "is added to the log likelihood ratio that a source has the enrolled target's voice"),
  HEARING(
      "s",
      1,
      0.01,
      60,
      "so much clean speech lets a voice overrule the fusion wholly, and less does in part");

  @SuppressWarnings("ImmutableEnumChecker") // A parameter is immutable.
  final Parameter parameter;

  Rule(String unit, double usual, double least, double most, String description) {
    String name = name().toLowerCase(Locale.ROOT).replace('_', '-');
    parameter = Parameter.number(name, unit, usual, least, most, description);
  }
}
