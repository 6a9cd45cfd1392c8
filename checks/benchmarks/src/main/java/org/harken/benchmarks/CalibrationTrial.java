package org.harken.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.harken.Audio;
import org.harken.Calibration;
import org.harken.Calibrator;
import org.harken.Harken;
import org.harken.Localisation;
import org.harken.acoustics.Convolution;
import org.harken.acoustics.Dice;
import org.harken.acoustics.Head;
import org.harken.acoustics.Listener;
import org.harken.acoustics.Mix;
import org.harken.acoustics.Rooms;
import org.harken.acoustics.Space;
import org.harken.api.Azimuth;
import org.harken.api.Ears;
import org.harken.io.audio.AudioFiles;
import org.harken.io.audio.Clip;
import org.harken.io.room.Room;

/**
 * Measures what calibrating gains. The takes are 8 s of one talker in one simulated room, and the
 * trials are 2 s of the other talkers, from all round and each in another room.
 */
public final class CalibrationTrial {
  private static final int RATE = 16_000;
  private static final int TRIALS = 144;
  private static final Space ROOM = new Space(0.5, 0.7, 6);

  private final List<float[]> talkers;
  private final Listener rig;
  private final boolean sideOnly;

  private CalibrationTrial(List<float[]> talkers, Listener rig, boolean sideOnly) {
    this.talkers = talkers;
    this.rig = rig;
    this.sideOnly = sideOnly;
  }

  /** Takes a folder of talkers, then rigs: SOFA files, {@code sphere}, or {@code wires:SOFA}. */
  public static void main(String[] args) throws IOException {
    List<float[]> talkers =
        AudioFiles.expand(List.of(Path.of(args[0]))).stream()
            .map(file -> Clip.read(file, RATE, warning -> {}).channels()[0])
            .toList();
    Path ears = Files.createTempFile("harken", ".safetensors");
    for (String name : Arrays.copyOfRange(args, 1, args.length)) {
      boolean sphere = name.equals("sphere");
      Head head =
          sphere
              ? Sphere.head(RATE)
              : new Head(
                  Room.read(
                      Path.of(name.replaceFirst("^wires:", "")),
                      Head.OVERSAMPLING * RATE,
                      warning -> {}),
                  RATE);
      CalibrationTrial trial = new CalibrationTrial(talkers, Listener.plain(head, false), sphere);
      System.out.println(name);
      trial.score("uncalibrated", Harken.builder(), UnaryOperator.identity());
      if (name.startsWith("wires:")) {
        trial.unlabelled(ears);
      } else {
        trial.labelled(ears);
      }
    }
    Files.delete(ears);
  }

  private void labelled(Path ears) {
    Calibrator calibrator = Harken.builder().calibrator();
    IntStream.range(0, 12)
        .forEach(i -> calibrator.add(Audio.of(take(i), RATE), new Azimuth(30.0 * i)));
    long start = System.nanoTime();
    Calibration calibration = calibrator.calibrate();
    calibration.save(ears);
    System.out.printf(
        "  %.0f s. %s%n",
        (System.nanoTime() - start) / 1e9, String.join(" ", calibration.findings()));
    score("calibrated", Harken.builder().ears(ears), UnaryOperator.identity());
  }

  private void unlabelled(Path ears) {
    Map<String, UnaryOperator<Ears>> faults =
        new TreeMap<>(
            Map.of("6 dB", wired(0.5, 0), "1.5 ms", wired(1, 24), "polarity", wired(-1, 0)));
    faults.forEach(
        (name, fault) -> {
          Calibrator calibrator = Harken.builder().calibrator();
          IntStream.range(0, 12).forEach(i -> calibrator.add(Audio.of(fault.apply(take(i)), RATE)));
          calibrator.calibrate().save(ears);
          score(name + ", calibrated", Harken.builder().ears(ears), fault);
        });
  }

  private static UnaryOperator<Ears> wired(double factor, int delay) {
    return ears -> {
      float[] right = new float[ears.length()];
      Mix.add(ears.right(), factor, right, delay);
      return new Ears(ears.left(), right);
    };
  }

  private Ears take(int index) {
    return heard(talkers.get(0), 8, new Azimuth(30.0 * index), ROOM, new Dice(1, index));
  }

  private void score(String name, Harken.Builder builder, UnaryOperator<Ears> fault) {
    try (Harken harken = builder.expect("anywhere").build()) {
      List<double[]> results =
          IntStream.range(0, TRIALS)
              .parallel()
              .mapToObj(
                  i -> {
                    Dice dice = new Dice(2, i);
                    Azimuth truth = Head.GRID.azimuth(dice.inTurn(Head.GRID.size()));
                    float[] talker = dice.oneOf(talkers.subList(1, talkers.size()));
                    Localisation answer =
                        harken.locate(
                            fault.apply(heard(talker, 2, truth, Space.ordinary(dice), dice)), RATE);
                    double miss =
                        answer
                            .azimuth()
                            .map(
                                found ->
                                    Math.min(
                                        found.distanceTo(truth),
                                        sideOnly ? found.distanceTo(truth.frontBackMirror()) : 180))
                            .orElse(180.0);
                    return new double[] {miss, answer.confidence()};
                  })
              .toList();
      System.out.printf(
          "  %-22s over 15 degrees off %4.1f%%, over 5 %4.1f%%, at 0.8 or more %4.1f%%%n",
          name,
          percent(results, result -> result[0] > 15.01),
          percent(results, result -> result[0] > 5.01),
          percent(results, result -> result[1] >= 0.8));
    }
  }

  private static double percent(List<double[]> results, Predicate<double[]> counted) {
    return 100.0 * results.stream().filter(counted).count() / results.size();
  }

  private Ears heard(float[] talker, int seconds, Azimuth azimuth, Space space, Dice dice) {
    float[] dry = new float[seconds * RATE];
    int start = dice.from(0, Math.max(0, talker.length - dry.length));
    for (int n = 0; n < dry.length; n++) {
      dry[n] = talker[(start + n) % talker.length];
    }
    Ears response = space.reverberation(rig, azimuth, dice);
    Mix.add(Rooms.direct(rig, azimuth), 1, response, 0);
    Ears heard = Convolution.of(Mix.atLevel(dry, 0), response).slice(0, dry.length);
    Mix.add(
        new Ears(dice.noise(dry.length), dice.noise(dry.length)),
        Mix.rms(heard) * Mix.gain(-40),
        heard,
        0);
    return heard;
  }
}
