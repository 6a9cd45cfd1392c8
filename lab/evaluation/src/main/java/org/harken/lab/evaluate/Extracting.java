package org.harken.lab.evaluate;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.harken.acoustics.Mix;
import org.harken.api.Ears;
import org.harken.engine.chain.Expectations;
import org.harken.engine.chain.Prior;
import org.harken.engine.extract.EachSource;
import org.harken.engine.extract.LiveExtraction;
import org.harken.engine.extract.NamedSource;
import org.harken.engine.extract.RecordingExtraction;
import org.harken.engine.extract.Steering;
import org.harken.engine.stream.Answers;
import org.harken.engine.stream.Engine;
import org.harken.io.audio.Resampler;

/**
 * Scores the sound that a system extracts, against what the target alone would have sounded like.
 */
final class Extracting {
  private static final double HALF_SECTOR_DEGREES = 10;
  private static final double LONGEST_LAG_SECONDS = 0.001;

  /**
   * An exact copy has an infinite ratio, and silence none. They count as this many dB, up or down.
   */
  private static final double MOST_DECIBELS = 60;

  private Extracting() {}

  /** Extracts the source that the answer names, as {@code locate --extract} does. */
  static List<Outcome> fromFile(Recording recording, SystemUnderTest.Entry entry) {
    ListMultimap<Boolean, Ears> sound = ArrayListMultimap.create();
    Answers answers = extract(recording, entry.in(recording), new NamedSource(), sound);
    return List.of(
        scored(
            Outcome.of(recording.label(), recording.truthAt(0), answers.main()),
            joined(sound.get(true)),
            recording.target(),
            recording));
  }

  /** Does the same, told in which 20° the target is. */
  static List<Outcome> inSector(Recording recording, SystemUnderTest.Entry entry) {
    return fromFile(recording, expecting(recording, entry));
  }

  /** Does that as {@code track --extract} does. */
  static List<Outcome> live(Recording recording, SystemUnderTest.Entry entry) {
    Engine.Chains chains = Engine.Chains.only(expecting(recording, entry).chain());
    List<Ears> blocks = new ArrayList<>();
    try (LiveExtraction extraction =
        new LiveExtraction(chains, recording.rate(), warning -> {}, results -> {})) {
      extraction.add(new NamedSource(), key -> blocks::add);
      extraction.push(recording.mixture(), 0);
      extraction.finish();
      Ears late = joined(blocks);
      Outcome outcome = Outcome.unanswered(recording, entry.name(), recording.truthAt(0));
      return List.of(
          scored(
              outcome,
              late.slice(extraction.delay(), late.length()),
              recording.target(),
              recording));
    }
  }

  /** Hears a scene, puts each source's blocks under its key, and returns the summary. */
  static <K> Answers extract(
      Recording recording,
      SystemUnderTest.Entry entry,
      Steering<K> steering,
      ListMultimap<K, Ears> sound) {
    Engine.Chains chains = Engine.Chains.only(entry.chain());
    try (RecordingExtraction<K> extraction =
            new RecordingExtraction<>(
                chains, recording.rate(), steering, key -> block -> sound.put(key, block));
        Engine engine =
            Engine.recording(
                chains,
                recording.rate(),
                warning -> {},
                results -> extraction.take(results.get(0)))) {
      if (steering instanceof EachSource) {
        engine.showSources();
      }
      extraction.push(recording.mixture());
      engine.push(recording.mixture(), 0);
      Answers answers = engine.finish().get(0);
      extraction.finish();
      return answers;
    }
  }

  static Ears joined(List<Ears> blocks) {
    return new Ears(
        Resampler.joined(Lists.transform(blocks, Ears::left)),
        Resampler.joined(Lists.transform(blocks, Ears::right)));
  }

  /**
   * Returns an outcome with the figures of an output. A target that is alone has nothing to gain.
   */
  static Outcome scored(Outcome outcome, Ears output, Ears wanted, Recording recording) {
    double after = signalToDistortion(output, wanted);
    Map<Measure, Double> figures = new EnumMap<>(Map.of(Measure.SIGNAL_TO_DISTORTION, after));
    if (Mix.rms(output.left()) > 0 && Mix.rms(output.right()) > 0) {
      figures.put(
          Measure.LEVEL_DIFFERENCE_ERROR,
          Math.abs(levelDifference(output) - levelDifference(wanted)));
      int reach = (int) (LONGEST_LAG_SECONDS * recording.rate());
      figures.put(
          Measure.TIME_DIFFERENCE_ERROR,
          1e6 * Math.abs(lag(output, reach) - lag(wanted, reach)) / recording.rate());
    }
    double before = signalToDistortion(recording.mixture(), wanted);
    return before < MOST_DECIBELS
        ? outcome.with(figures).with(after - before)
        : outcome.with(figures);
  }

  /** The scale-invariant ratio of Le Roux et al. (2019) in dB, with one scale for both ears. */
  static double signalToDistortion(Ears output, Ears wanted) {
    double along =
        product(output.left(), wanted.left(), 0) + product(output.right(), wanted.right(), 0);
    double signal = along * along / energy(wanted);
    double ratio = 10 * Math.log10(signal / Math.max(0, energy(output) - signal));
    return Double.isNaN(ratio)
        ? -MOST_DECIBELS
        : Doubles.constrainToRange(ratio, -MOST_DECIBELS, MOST_DECIBELS);
  }

  private static SystemUnderTest.Entry expecting(Recording recording, SystemUnderTest.Entry entry) {
    double truth = recording.truthAt(0).orElseThrow().degrees();
    Prior sector = Prior.sector(truth - HALF_SECTOR_DEGREES, truth + HALF_SECTOR_DEGREES);
    return entry.with(backend -> backend.with(Expectations.always(sector)));
  }

  private static double levelDifference(Ears ears) {
    return 20 * Math.log10(Mix.rms(ears.left()) / Mix.rms(ears.right()));
  }

  /** Returns the top of the cross-correlation in samples, by a parabola through its peak. */
  private static double lag(Ears ears, int reach) {
    double[] curve =
        IntStream.rangeClosed(-reach, reach)
            .mapToDouble(lag -> product(ears.left(), ears.right(), lag))
            .toArray();
    int peak =
        Ints.constrainToRange(Doubles.indexOf(curve, Doubles.max(curve)), 1, curve.length - 2);
    double bend = curve[peak - 1] - 2 * curve[peak] + curve[peak + 1];
    double between = bend < 0 ? (curve[peak - 1] - curve[peak + 1]) / (2 * bend) : 0;
    return peak - reach + Doubles.constrainToRange(between, -1, 1);
  }

  private static double energy(Ears ears) {
    return product(ears.left(), ears.left(), 0) + product(ears.right(), ears.right(), 0);
  }

  private static double product(float[] first, float[] second, int lag) {
    double sum = 0;
    for (int n = Math.max(0, -lag); n < Math.min(first.length, second.length - lag); n++) {
      sum += (double) first[n] * second[n + lag];
    }
    return sum;
  }
}
