package org.harken.lab.evaluate;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.harken.acoustics.Mix;
import org.harken.acoustics.Pauses;

/**
 * The test talkers of the corpus of voices who have enough speech to be enrolled and then heard.
 */
final class Cast {
  private static final int INTRODUCTION_SECONDS = 20;
  private static final int LEAST_SECONDS = 32;
  private static final double LONGEST_PAUSE_SECONDS = 0.3;
  private static final int LOWEST_HERTZ = 70;
  private static final int HIGHEST_HERTZ = 400;

  private final Map<Sound, Double> pitches = new LinkedHashMap<>();

  /** Takes each talker's one file, and a reader of it at some rate. */
  Cast(List<Path> files, Function<Path, float[]> reader, int rate) {
    List<float[]> all = files.parallelStream().map(reader).toList();
    for (int i = 0; i < all.size(); i++) {
      float[] samples = all.get(i);
      if (samples.length >= LEAST_SECONDS * rate) {
        int cut = INTRODUCTION_SECONDS * rate;
        float[] speech =
            Pauses.shortened(
                Arrays.copyOfRange(samples, cut, samples.length), rate, LONGEST_PAUSE_SECONDS);
        pitches.put(
            Sound.person(files.get(i), Arrays.copyOf(samples, cut), speech), pitch(speech, rate));
      }
    }
  }

  List<Sound> people() {
    return List.copyOf(pitches.keySet());
  }

  /** Returns the others of the same corpus, which a name starts with, whose pitch is most alike. */
  List<Sound> likeliestStrangers(Sound person, int count) {
    double own = pitches.getOrDefault(person, 0.0);
    return people().stream()
        .filter(other -> !other.equals(person))
        .sorted(
            Comparator.<Sound, Boolean>comparing(other -> !corpusOf(other).equals(corpusOf(person)))
                .thenComparingDouble(other -> Math.abs(pitches.getOrDefault(other, 0.0) - own)))
        .limit(count)
        .toList();
  }

  private static String corpusOf(Sound person) {
    return person.name().replaceFirst("-.*", "");
  }

  /** Returns the log of the median period, by the autocorrelation of the loud stretches. */
  private static double pitch(float[] speech, int rate) {
    int length = rate / 25;
    double usual = Mix.rms(speech);
    double[] periods =
        IntStream.range(0, speech.length / length)
            .mapToObj(i -> Arrays.copyOfRange(speech, i * length, (i + 1) * length))
            .filter(frame -> Mix.rms(frame) > usual)
            .mapToDouble(
                frame ->
                    IntStream.range(rate / HIGHEST_HERTZ, rate / LOWEST_HERTZ)
                        .boxed()
                        .map(lag -> Map.entry(lag, correlation(frame, lag)))
                        .max(Map.Entry.comparingByValue())
                        .orElseThrow()
                        .getKey())
            .sorted()
            .toArray();
    return periods.length == 0 ? 0 : Math.log(periods[periods.length / 2]);
  }

  private static double correlation(float[] frame, int lag) {
    double sum = 0;
    for (int n = lag; n < frame.length; n++) {
      sum += frame[n] * frame[n - lag];
    }
    return sum;
  }
}
