package org.harken;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.harken.api.Ears;

/**
 * What a configuration says of a few signals, as lines of LABEL,AZIMUTH,CONFIDENCE. It uses only
 * what release 1.1.0 had, so that release can write the lines that later ones must repeat.
 */
final class Transcript {
  private static final int BLOCK = Signals.RATE / 20;

  private final List<String> lines = new ArrayList<>();

  private Transcript() {}

  static List<String> of(Harken harken) {
    Ears demo = Signals.demo();
    Ears mirrored = new Ears(/* left= */ demo.right(), /* right= */ demo.left());
    Transcript transcript = new Transcript();
    transcript.hear("demo", harken, List.of(demo), 0);
    transcript.hear("moved", harken, List.of(demo, Ears.silence(36_000), mirrored), 0);
    transcript.hear("turning", harken, List.of(demo, demo.slice(0, 20_000)), 0.5);
    return transcript.lines;
  }

  private void hear(String signal, Harken harken, List<Ears> parts, double degreesPerBlock) {
    try (Tracker tracker = harken.tracker(Signals.RATE);
        Locator locator = harken.locator(Signals.RATE)) {
      tracker.observeSteps(step -> note(signal + " step", step.answers(), step.sources()));
      locator.observe(seen -> note(signal + " window", List.of(seen.answer()), List.of()));
      double yaw = 0;
      for (Ears part : parts) {
        for (int from = 0; from < part.length(); from += BLOCK) {
          Ears block = part.slice(from, Math.min(part.length(), from + BLOCK));
          yaw = Math.min(25, yaw + degreesPerBlock);
          tracker.push(block, yaw);
          locator.push(block, yaw);
        }
      }
      note(signal + " whole", locator.finish(), locator.sources());
    }
  }

  private void note(String label, List<Localisation> answers, List<Source> sources) {
    answers.forEach(answer -> note(label, answer));
    sources.forEach(source -> note(label + " source " + source.number(), source.localisation()));
  }

  private void note(String label, Localisation answer) {
    lines.add(
        String.format(
            Locale.ROOT,
            "%s at %.2f,%s,%.4f",
            label,
            answer.time(),
            answer.azimuth().map(azimuth -> String.valueOf(azimuth.degrees())).orElse("absent"),
            answer.confidence()));
  }
}
