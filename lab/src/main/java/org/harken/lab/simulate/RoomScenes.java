package org.harken.lab.simulate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.harken.api.Azimuth;
import org.harken.api.Ears;
import org.harken.lab.scene.Mix;

/**
 * Scenes in simulated rooms. Any direction is as likely as any other, and a masker stands to its
 * target in the same way in front as behind, so nothing can learn to prefer the front.
 */
public final class RoomScenes implements Scenes {
  private static final double NO_TARGET = 0.25;
  private static final double LEAST_SEPARATION = 10;
  private static final int NARROW_RATE = 8000;

  private enum Listening {
    ANY_TALKER,
    ONE_TALKER,
    ONE_SOUND
  }

  private final Material material;
  private final Cast cast;
  private final boolean forLocaliser;

  private RoomScenes(Material material, Cast cast, boolean forLocaliser) {
    this.material = material;
    this.cast = cast;
    this.forLocaliser = forLocaliser;
  }

  /** Returns short scenes of a head at rest, whose target is always there and mostly alone. */
  public static Scenes forLocaliser(Material material, Cast cast) {
    return new RoomScenes(material, cast, true);
  }

  /** Returns scenes of all that a window may hold: enrolled targets, several maskers, turns. */
  public static Scenes forWindows(Material material, Cast cast) {
    return new RoomScenes(material, cast, false);
  }

  @Override
  public Scene draw(Dice dice) {
    Azimuth azimuth = Head.GRID.azimuth(dice.inTurn(Head.GRID.size()));
    // A localiser meets each listener and room from all round. Otherwise an azimuth that chanced on
    // more large heads than its neighbour would seem to differ from it by that.
    Dice setting = forLocaliser ? dice.sharedInTurn(Head.GRID.size()) : dice;
    Space space = Space.random(setting);
    Listener listener = listener(azimuth, setting);
    boolean turning = !forLocaliser && dice.chance(0.12);
    Staging staging = new Staging(listener, space, seconds(dice), turning, dice);
    Listening listening = weighted(dice, List.of(Listening.values()), 0.38, 0.36, 0.26);
    Cast.Member target = target(listening, dice);
    boolean present = listener.has(azimuth) && (forLocaliser || !dice.chance(NO_TARGET));
    // A tracker must let go of a target of which only the room's ringing is left.
    boolean justEnded = !present && staging.dryLength() > staging.length() && dice.chance(0.25);
    List<Cast.Member> maskers = new ArrayList<>();
    boolean known = !forLocaliser && dice.chance(0.1);
    for (int count = (justEnded && dice.chance(0.4)) ? 0 : maskerCount(dice);
        maskers.size() < count; ) {
      maskers.add(masker(listening, target, known && maskers.isEmpty(), dice));
    }
    float[] dry = present ? utterance(target.voice(), staging, dice) : new float[0];
    if (justEnded) {
      dry = Mix.atLevel(target.voice().play(staging.dryLength() - staging.length(), dice), 0);
    }
    Ears silence = Ears.silence(staging.length());
    return new Scene(
        present ? staging.direct(dry, azimuth) : silence,
        dry.length > 0 ? staging.reverberation(dry, azimuth) : silence,
        interference(maskers, azimuth, staging, dry.length > 0, dice),
        Optional.of(azimuth).filter(there -> present),
        staging.yaw(),
        !forLocaliser && dice.chance(0.04) ? NARROW_RATE : material.rate(),
        Optional.of(target)
            .filter(t -> !forLocaliser && listening != Listening.ANY_TALKER)
            .map(t -> t.model().get()),
        maskers.stream().findFirst().filter(masker -> known).map(masker -> masker.model().get()));
  }

  /** Returns a listener, if at all possible one whose head was measured at the azimuth. */
  private Listener listener(Azimuth azimuth, Dice dice) {
    Colouring common = Colouring.random(dice, material.rate(), 2);
    if (dice.chance(0.25)) {
      double canal = dice.between(2200, 3500) / material.rate();
      common = common.plus(new Colouring.Peak(canal, 1.5, dice.between(0, 12)));
    }
    Listener listener = Listener.random(dice.oneOf(material.heads()), common, dice);
    for (int tries = 0; tries < 20 && !listener.has(azimuth); tries++) {
      listener = Listener.random(dice.oneOf(material.heads()), common, dice);
    }
    return listener;
  }

  private double seconds(Dice dice) {
    if (forLocaliser) {
      return 0.5;
    }
    return weighted(
        dice,
        List.of(dice.between(0.1, 0.5), dice.between(0.5, 3), dice.between(1.5, 2.1)),
        0.06,
        0.39,
        0.55);
  }

  private int maskerCount(Dice dice) {
    return forLocaliser
        ? weighted(dice, List.of(0, 1), 0.6, 0.4)
        : weighted(dice, List.of(0, 1, 2, 3), 0.09, 0.78, 0.09, 0.04);
  }

  private Cast.Member target(Listening listening, Dice dice) {
    return switch (listening) {
      case ANY_TALKER -> cast.talker(dice);
      case ONE_TALKER -> cast.enrolledTalker(dice);
      case ONE_SOUND -> cast.enrolledSound(dice);
    };
  }

  /** Returns a source that the listener could, with perfect ears, tell from the target. */
  private Cast.Member masker(Listening listening, Cast.Member target, boolean enrolled, Dice dice) {
    double talkerChance =
        switch (listening) {
          case ANY_TALKER -> 0;
          case ONE_TALKER -> 0.35;
          case ONE_SOUND -> 0.55;
        };
    for (int tries = 0; tries < 5; tries++) {
      Cast.Member masker;
      if (dice.chance(talkerChance)) {
        masker = enrolled ? cast.enrolledTalker(dice) : cast.talker(dice);
      } else if (enrolled) {
        masker = cast.enrolledSound(dice);
      } else {
        masker =
            dice.chance(0.25)
                ? cast.babble((int) dice.scaleBetween(6, 33), dice)
                : cast.sound(dice);
      }
      if (!masker.origin().equals(target.origin())) {
        return masker;
      }
    }
    return cast.babble(8, dice);
  }

  /** Returns the target, which in a live stream often fills only the start or end of a window. */
  private float[] utterance(Voice voice, Staging staging, Dice dice) {
    int whole = staging.dryLength();
    int shortest = Math.min(whole, whole - staging.length() + material.rate() * 2 / 5);
    int length = !forLocaliser && dice.chance(0.25) ? dice.from(shortest, whole) : whole;
    int start = dice.oneOf(List.of(0, whole - length, dice.from(0, whole - length)));
    float[] dry = new float[whole];
    Mix.add(Mix.atLevel(voice.play(length, dice), 0), 1, dry, start);
    return dry;
  }

  private Ears interference(
      List<Cast.Member> maskers, Azimuth target, Staging staging, boolean sounding, Dice dice) {
    double ratio = forLocaliser ? dice.between(-3, 12) : dice.between(-10, 7);
    Ears sum = Ears.silence(staging.length());
    for (Cast.Member masker : maskers) {
      double level = -ratio - 10 * Math.log10(maskers.size());
      float[] dry = Mix.atLevel(masker.voice().play(staging.dryLength(), dice), level);
      if (dice.chance(0.07)) {
        Mix.add(staging.diffuse(dry), 1, sum, 0);
      } else {
        Azimuth azimuth = apartFrom(target, dice);
        Mix.add(staging.direct(dry, azimuth), 1, sum, 0);
        Mix.add(staging.reverberation(dry, azimuth), 1, sum, 0);
      }
    }
    if (dice.chance(0.4) || (maskers.isEmpty() && !sounding)) {
      Mix.add(staging.hiss(dice.between(-55, -15)), 1, sum, 0);
    }
    return sum;
  }

  private static Azimuth apartFrom(Azimuth target, Dice dice) {
    while (true) {
      Azimuth azimuth = Head.GRID.azimuth(dice.from(0, Head.GRID.size() - 1));
      // Sources tend to gather on one side of a listener, and near ones are the harder to part.
      boolean kept = azimuth.distanceTo(target) <= 90 || dice.chance(0.5);
      if (kept && azimuth.distanceTo(target) >= LEAST_SEPARATION) {
        return azimuth;
      }
    }
  }

  private static <T> T weighted(Dice dice, List<T> choices, double... chances) {
    double left = dice.between(0, 1);
    int index = 0;
    while (index < chances.length - 1 && left >= chances[index]) {
      left -= chances[index++];
    }
    return choices.get(index);
  }
}
