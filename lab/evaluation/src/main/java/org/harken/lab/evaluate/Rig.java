package org.harken.lab.evaluate;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.harken.acoustics.Convolution;
import org.harken.acoustics.Dice;
import org.harken.acoustics.Mix;
import org.harken.api.Azimuth;
import org.harken.api.Ears;
import org.harken.engine.rig.Fault;
import org.harken.engine.rig.RecordingCheck;
import org.harken.engine.rig.Wires;
import org.jspecify.annotations.Nullable;

/** The ways in which a pair of microphones is set up, well or badly. Each has some hiss. */
enum Rig {
  SOUND(null),
  MONO(Fault.SAME_CHANNELS),
  DEAD_EAR(Fault.DEAD_EAR),
  INVERTED(Fault.INVERTED_EAR),
  LATE_EAR(Fault.LATE_EAR),
  NO_HEAD(Fault.NO_HEAD),
  EARBUDS_OUT_OF_STEP(Fault.LATE_EAR),
  EAR_DIES_HALFWAY(Fault.DEAD_EAR);

  /** The scenes of this row are also heard through each faulty rig. */
  static final String PLAIN_ROW = "sound";

  private static final double HISS_DECIBELS = -35;
  private static final double LATE_SECONDS = 0.0015;
  private static final double OFF_CENTRE_DEGREES = 15;

  /** The time that sound takes for 20 cm. */
  private static final double SPACING_SECONDS = 0.2 / 343;

  private final @Nullable Fault fault;

  Rig(@Nullable Fault fault) {
    this.fault = fault;
  }

  /**
   * Returns an outcome for each rig, with 1 if its fault went unnamed, or a sound one was warned
   * of.
   */
  static List<Outcome> check(Recording recording, SystemUnderTest.Entry entry) {
    Azimuth truth = recording.truthAt(0).orElseThrow();
    boolean offCentre =
        Stream.of(0, 180)
            .allMatch(line -> truth.distanceTo(new Azimuth(line)) >= OFF_CENTRE_DEGREES);
    Random random = new Random(recording.label().number());
    List<Outcome> outcomes = new ArrayList<>();
    boolean breaks = offCentre && recording.label().row().equals(PLAIN_ROW);
    for (Rig rig : breaks ? List.of(values()) : List.of(SOUND)) {
      Ears heard =
          rig == SOUND
              ? recording.mixture()
              : rig.record(recording.voices().get(0), recording.rate(), random);
      Ears hiss = new Ears(Dice.noise(heard.length(), random), Dice.noise(heard.length(), random));
      RecordingCheck check = new RecordingCheck(recording.rate(), Wires.SOUND, warning -> {});
      check.hear(
          Mix.sum(List.of(heard, Mix.scaled(hiss, Mix.rms(heard) * Mix.gain(HISS_DECIBELS)))));
      check.finish();
      boolean right =
          rig.fault == null ? check.codes().isEmpty() : check.codes().contains(rig.fault.code());
      Recording named =
          rig == SOUND
              ? recording
              : recording.inRow(rig.name().toLowerCase(Locale.ROOT).replace('_', ' '));
      outcomes.add(Outcome.unanswered(named, entry.name(), Optional.of(truth)).with(right ? 0 : 1));
    }
    return outcomes;
  }

  private Ears record(Voice voice, int rate, Random random) {
    Ears ears = voice.sound();
    float[] other = new float[ears.length()];
    switch (this) {
      case SOUND -> other = ears.right();
      case MONO -> Mix.add(ears.left(), random.nextDouble(0.5, 1), other, 0);
      case DEAD_EAR -> {}
      case INVERTED -> Mix.add(ears.right(), -1, other, 0);
      case LATE_EAR -> Mix.add(ears.right(), 1, other, (int) (LATE_SECONDS * rate));
      case EARBUDS_OUT_OF_STEP ->
          Mix.add(ears.right(), 1, other, (int) (random.nextDouble(0.015, 0.25) * rate));
      case EAR_DIES_HALFWAY -> System.arraycopy(ears.right(), 0, other, 0, other.length / 2);
      case NO_HEAD -> {
        return Convolution.of(voice.dry(), freePair(voice.at(0), rate, random))
            .slice(0, ears.length());
      }
    }
    return new Ears(ears.left(), other);
  }

  /**
   * The direct sound, and 0.5 s of reflections from all round that are about 6 dB weaker in all.
   */
  private static Ears freePair(Azimuth azimuth, int rate, Random random) {
    Ears response = Ears.silence(rate / 2);
    int margin = rate / 500;
    for (int i = 0; i <= 400; i++) {
      int at = margin + (i == 0 ? 0 : random.nextInt(margin, response.length() - 2 * margin));
      double side = i == 0 ? Math.sin(Math.toRadians(azimuth.degrees())) : random.nextDouble(-1, 1);
      float height =
          i == 0 ? 1 : (float) (0.09 * random.nextGaussian() * Mix.gain(-120.0 * at / rate));
      response.left()[at] += height;
      response.right()[at + (int) Math.round(side * SPACING_SECONDS * rate)] += height;
    }
    return response;
  }
}
