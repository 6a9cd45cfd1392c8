package org.harken.lab.simulate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.harken.acoustics.Dice;
import org.harken.api.SourceModel;

/**
 * Writes the {@link Script} of one scene. A third of them have no target, but something like it.
 */
final class Playwright {
  private final Cast cast;
  private final double seconds;
  private final int mostTargets;
  private final Dice dice;
  private final List<Script.Role> roles = new ArrayList<>();
  private final Set<Object> origins = new HashSet<>();
  private Known background = Known.ANYTHING;

  Playwright(Cast cast, double seconds, int mostTargets, Dice dice) {
    this.cast = cast;
    this.seconds = seconds;
    this.mostTargets = mostTargets;
    this.dice = dice;
  }

  Script write() {
    List<Supplier<Known>> plots =
        List.of(this::anyTalker, this::oneTalker, this::oneSound, this::anything);
    Known target = dice.weighted(plots, 0.43, 0.25, 0.31, mostTargets > 1 ? 0.01 : 0).get();
    return new Script(target, background, roles);
  }

  private Known anyTalker() {
    int talkers = dice.weighted(List.of(0, 1, 2, 3, 4), 0.17, 0.54, 0.14, 0.13, 0.02);
    for (int i = 0; i < Math.min(mostTargets, talkers); i++) {
      target(cast.talker(dice));
    }
    maskers(talkers == 1 ? 0.72 : talkers == 0 ? 0.93 : 0.3, () -> false, cast::talker);
    return Known.ANY_TALKER;
  }

  private Known oneTalker() {
    Cast.Enrollee enrollee = cast.enrolledTalker(dice);
    Function<Dice, Cast.Member> stranger =
        d -> d.chance(0.5) ? enrollee.lookalike().apply(d) : cast.talker(d);
    perhapsPresent(enrollee, d -> d.chance(0.8) ? stranger.apply(d) : noise(d));
    maskers(0.72, () -> dice.chance(0.42), stranger);
    return enrollee.known();
  }

  private Known oneSound() {
    Cast.Enrollee enrollee = cast.enrolledSound(dice);
    perhapsPresent(enrollee, d -> d.chance(0.85) ? enrollee.lookalike().apply(d) : cast.talker(d));
    maskers(0.75, () -> dice.chance(0.6), cast::talker);
    return enrollee.known();
  }

  private Known anything() {
    for (int i = dice.weighted(List.of(0, 1, 2), 0.15, 0.65, 0.2); i > 0; i--) {
      target(dice.chance(0.3) ? cast.talker(dice) : cast.sound(dice));
    }
    return Known.ANYTHING;
  }

  /** An absent target has a stand-in, or the mere number of sources would tell that it is there. */
  private void perhapsPresent(Cast.Enrollee enrollee, Function<Dice, Cast.Member> standIn) {
    origins.add(enrollee.member().origin());
    if (dice.chance(enrollee.known().kind() == SourceModel.Kind.SPEECH ? 0.77 : 0.42)) {
      target(enrollee.member());
    } else {
      masker(lasting(standIn.apply(dice), 0));
    }
  }

  private void target(Cast.Member member) {
    origins.add(member.origin());
    if (mostTargets > 1 && roles.isEmpty() && seconds > 3 && dice.chance(0.45)) {
      leaves(member);
      return;
    }
    double length =
        dice.weighted(
            List.of(seconds, dice.between(0.6, seconds), dice.between(0.25, 0.6)),
            0.62,
            0.34,
            0.04);
    roles.add(during(member, true, roles.isEmpty() ? 0 : dice.between(-6, 6), length));
  }

  /** A stream must let go of a target that stops, and find it if it goes on somewhere else. */
  private void leaves(Cast.Member member) {
    double end = dice.between(0.9, seconds - 2);
    roles.add(new Script.Role(member, true, 0, 0, end));
    if (dice.chance(0.62)) {
      roles.add(new Script.Role(member, true, dice.normal(1), end + dice.between(0, 0.3), seconds));
    }
  }

  /** Adds sources that a listener with perfect ears could tell from the target. */
  private void maskers(double chance, BooleanSupplier speaks, Function<Dice, Cast.Member> talkers) {
    int count = dice.chance(chance) ? dice.weighted(List.of(1, 2, 3), 0.8, 0.16, 0.04) : 0;
    for (int i = 0; i < count; i++) {
      boolean isTalker = speaks.getAsBoolean();
      double level =
          (isTalker ? dice.between(-8, 6) : dice.between(-6, 11)) - 10 * Math.log10(count);
      if (i == 0 && dice.chance(0.1)) {
        Cast.Enrollee known = isTalker ? cast.enrolledTalker(dice) : cast.enrolledSound(dice);
        if (masker(during(known.member(), false, level, seconds))) {
          background = known.known();
        }
      } else if (isTalker) {
        masker(lasting(talkers.apply(dice), level));
      } else if (dice.chance(roles.isEmpty() ? 0.35 : 0.12)) {
        masker(burst(level + 4));
      } else {
        masker(lasting(noise(dice), level));
      }
    }
  }

  private Cast.Member noise(Dice d) {
    return d.chance(0.33) ? cast.babble(d) : cast.sound(d);
  }

  private boolean masker(Script.Role role) {
    return origins.add(role.member().origin()) && roles.add(role);
  }

  private Script.Role lasting(Cast.Member member, double decibels) {
    return during(
        member, false, decibels, dice.chance(0.75) ? seconds : dice.between(0.5, seconds));
  }

  /** A knock or a bark. It often falls in the quiet after the target, which then ends early. */
  private Script.Role burst(double decibels) {
    Script.Role burst = during(cast.sound(dice), false, decibels, dice.between(0.1, 0.6));
    if (!roles.isEmpty() && dice.chance(0.6)) {
      Script.Role first = roles.get(0);
      double end = Math.min(first.to(), burst.from() - dice.between(0, 0.4));
      if (end > first.from() + 0.5) {
        roles.set(
            0,
            new Script.Role(first.member(), first.isTarget(), first.decibels(), first.from(), end));
      }
    }
    return burst;
  }

  private Script.Role during(Cast.Member member, boolean isTarget, double decibels, double length) {
    double spare = Math.max(0, seconds - length);
    double from = spare * dice.weighted(List.of(0.0, 1.0, dice.between(0, 1)), 0.25, 0.2, 0.55);
    return new Script.Role(member, isTarget, decibels, from, from + length);
  }
}
