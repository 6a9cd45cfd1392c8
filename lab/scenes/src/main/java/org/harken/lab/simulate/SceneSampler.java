package org.harken.lab.simulate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.harken.acoustics.Dice;
import org.harken.api.SourceModel;

/**
 * Writes the {@link ScenePlan} of one scene. A third of them have no target, but something like it.
 */
final class SceneSampler {
  private final SourcePool pool;
  private final double seconds;
  private final int mostTargets;
  private final Dice dice;
  private final List<ScenePlan.Event> events = new ArrayList<>();
  private final Set<Object> origins = new HashSet<>();
  private KnownSource background = KnownSource.ANYTHING;

  SceneSampler(SourcePool pool, double seconds, int mostTargets, Dice dice) {
    this.pool = pool;
    this.seconds = seconds;
    this.mostTargets = mostTargets;
    this.dice = dice;
  }

  ScenePlan write() {
    List<Supplier<KnownSource>> plots =
        List.of(this::anyTalker, this::oneTalker, this::oneSound, this::anything);
    KnownSource target = dice.weighted(plots, 0.58, 0.21, 0.18, mostTargets > 1 ? 0.03 : 0).get();
    // A masker that users name need not sound, so the loudest source is not always it.
    if (background.equals(KnownSource.ANYTHING) && dice.chance(0.05)) {
      SourcePool.EnrolledSource silent =
          dice.chance(0.4) ? pool.enrolledTalker(dice) : pool.enrolledSound(dice);
      background = origins.add(silent.source().origin()) ? silent.known() : background;
    }
    return new ScenePlan(target, background, events);
  }

  /** Writes a scene whose first source is to be extracted from the others. */
  ScenePlan writeMixture() {
    Optional<SourcePool.EnrolledSource> enrollee =
        dice.chance(0.75)
            ? Optional.empty()
            : Optional.of(dice.chance(0.65) ? pool.enrolledTalker(dice) : pool.enrolledSound(dice));
    SourcePool.Source wanted =
        enrollee.map(SourcePool.EnrolledSource::source).orElseGet(() -> pool.talker(dice));
    origins.add(wanted.origin());
    events.add(during(wanted, true, 0, dice.chance(0.75) ? seconds : dice.between(1, seconds)));
    double level = dice.chance(0.8) ? dice.between(-6, 5) : dice.between(-20, -6);
    List<Supplier<SourcePool.Source>> kinds =
        List.of(() -> pool.talker(dice), () -> noise(dice), () -> pool.babble(dice));
    int kind = dice.weighted(List.of(0, 1, 2), 0.45, 0.35, 0.2);
    int count = dice.chance(0.1) ? 0 : kind == 2 ? 4 : dice.weighted(List.of(1, 2), 0.85, 0.15);
    for (int i = 0; i < count; i++) {
      masker(
          during(
              kinds.get(i == 0 || kind == 2 ? kind : dice.from(0, 1)).get(),
              false,
              level - 10 * Math.log10(count),
              dice.chance(0.85) ? seconds : dice.between(0.5, seconds)));
    }
    return new ScenePlan(
        enrollee.map(SourcePool.EnrolledSource::known).orElse(KnownSource.ANY_TALKER),
        background,
        events);
  }

  private KnownSource anyTalker() {
    int talkers = dice.weighted(List.of(0, 1, 2, 3, 4), 0.29, 0.53, 0.09, 0.075, 0.015);
    if (talkers == 1 && seconds > 3 && dice.chance(0.08)) {
      afterLoudNoise(pool.talker(dice));
      return KnownSource.ANY_TALKER;
    }
    for (int i = 0; i < Math.min(mostTargets, talkers); i++) {
      target(pool.talker(dice));
    }
    maskers(talkers == 1 ? 0.66 : talkers == 0 ? 0.95 : 0.3, () -> false, pool::talker);
    return KnownSource.ANY_TALKER;
  }

  private KnownSource oneTalker() {
    SourcePool.EnrolledSource enrollee = pool.enrolledTalker(dice);
    Function<Dice, SourcePool.Source> stranger =
        d -> d.chance(0.5) ? enrollee.lookalike().apply(d) : pool.talker(d);
    perhapsPresent(enrollee, d -> d.chance(0.8) ? stranger.apply(d) : noise(d));
    maskers(0.72, () -> dice.chance(0.42), stranger);
    return enrollee.known();
  }

  private KnownSource oneSound() {
    SourcePool.EnrolledSource enrollee = pool.enrolledSound(dice);
    perhapsPresent(enrollee, d -> d.chance(0.55) ? enrollee.lookalike().apply(d) : pool.talker(d));
    maskers(0.75, () -> dice.chance(0.6), pool::talker);
    return enrollee.known();
  }

  private KnownSource anything() {
    for (int i = dice.weighted(List.of(0, 1, 2), 0.15, 0.65, 0.2); i > 0; i--) {
      target(dice.chance(0.3) ? pool.talker(dice) : pool.sound(dice));
    }
    return KnownSource.ANYTHING;
  }

  /** An absent target has a stand-in, or the mere number of sources would tell that it is there. */
  private void perhapsPresent(
      SourcePool.EnrolledSource enrollee, Function<Dice, SourcePool.Source> standIn) {
    origins.add(enrollee.source().origin());
    if (dice.chance(enrollee.known().kind() == SourceModel.Kind.SPEECH ? 0.77 : 0.42)) {
      target(enrollee.source());
    } else {
      masker(lasting(standIn.apply(dice), 0));
    }
  }

  private void target(SourcePool.Source source) {
    origins.add(source.origin());
    if (mostTargets > 1 && events.isEmpty() && seconds > 3 && dice.chance(0.45)) {
      leaves(source);
      return;
    }
    double length =
        dice.weighted(
            List.of(seconds, dice.between(0.6, seconds), dice.between(0.25, 0.6)),
            0.62,
            0.34,
            0.04);
    events.add(during(source, true, events.isEmpty() ? 0 : dice.between(-6, 6), length));
  }

  /** Levels are measured against the stream's past, which a loud noise rules for a long time. */
  private void afterLoudNoise(SourcePool.Source source) {
    double end = seconds * dice.between(0.35, 0.6);
    events.add(new ScenePlan.Event(source, true, 0, end + dice.between(0, 0.5), seconds));
    masker(new ScenePlan.Event(noise(dice), false, dice.between(12, 36), 0, end));
  }

  /** A stream must let go of a target that stops, and find it if it goes on somewhere else. */
  private void leaves(SourcePool.Source source) {
    double end = dice.between(0.9, seconds - 2);
    events.add(new ScenePlan.Event(source, true, 0, 0, end));
    if (dice.chance(0.62)) {
      events.add(
          new ScenePlan.Event(source, true, dice.normal(1), end + dice.between(0, 0.3), seconds));
    }
  }

  /** Adds sources that a listener with perfect ears could tell from the target. */
  private void maskers(
      double chance, BooleanSupplier speaks, Function<Dice, SourcePool.Source> talkers) {
    int count = dice.chance(chance) ? dice.weighted(List.of(1, 2, 3), 0.8, 0.16, 0.04) : 0;
    for (int i = 0; i < count; i++) {
      boolean isTalker = speaks.getAsBoolean();
      double level =
          (isTalker ? dice.between(-8, 6) : dice.between(-6, 11)) - 10 * Math.log10(count);
      if (i == 0 && dice.chance(isTalker ? 0.15 : events.isEmpty() ? 0.2 : 0.4)) {
        SourcePool.EnrolledSource known =
            isTalker ? pool.enrolledTalker(dice) : pool.enrolledSound(dice);
        // A masker that is known can be heard through, even when it is far the louder.
        double louder = isTalker || dice.chance(0.35) ? level : dice.between(9, 18);
        if (masker(during(known.source(), false, louder, seconds))) {
          background = known.known();
        }
      } else if (isTalker) {
        masker(lasting(talkers.apply(dice), level));
      } else if (dice.chance(events.isEmpty() ? 0.35 : 0.12)) {
        masker(burst(level + 4));
      } else {
        masker(lasting(noise(dice), level));
      }
    }
  }

  private SourcePool.Source noise(Dice d) {
    return d.chance(0.28) ? pool.babble(d) : d.chance(0.15) ? pool.ensemble(d) : pool.sound(d);
  }

  private boolean masker(ScenePlan.Event event) {
    return origins.add(event.source().origin()) && events.add(event);
  }

  private ScenePlan.Event lasting(SourcePool.Source source, double decibels) {
    return during(
        source, false, decibels, dice.chance(0.75) ? seconds : dice.between(0.5, seconds));
  }

  /** A knock or a bark. It often falls in the quiet after the target, which then ends early. */
  private ScenePlan.Event burst(double decibels) {
    ScenePlan.Event burst = during(pool.sound(dice), false, decibels, dice.between(0.1, 0.6));
    if (!events.isEmpty() && dice.chance(0.6)) {
      ScenePlan.Event first = events.get(0);
      double end = Math.min(first.to(), burst.from() - dice.between(0, 0.4));
      if (end > first.from() + 0.5) {
        events.set(
            0,
            new ScenePlan.Event(
                first.source(), first.isTarget(), first.decibels(), first.from(), end));
      }
    }
    return burst;
  }

  private ScenePlan.Event during(
      SourcePool.Source source, boolean isTarget, double decibels, double length) {
    double spare = Math.max(0, seconds - length);
    double from = spare * dice.weighted(List.of(0.0, 1.0, dice.between(0, 1)), 0.25, 0.2, 0.55);
    return new ScenePlan.Event(source, isTarget, decibels, from, from + length);
  }
}
