package org.harken.engine.extract;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.harken.api.Ears;
import org.harken.api.Layout;
import org.harken.api.Weights;
import org.harken.engine.stream.Result;

/** Extracts each source of a recording, however late it first sounds. */
public final class Separator {
  private static final int SILENCE_BLOCK = 1 << 16;

  /** Keeps nothing, but holds the audio that a newcomer's extractor starts from. */
  private final Extractor waiting;

  private final Layout layout;
  private final IntFunction<Consumer<Ears>> receivers;
  private final Map<Integer, Extractor> extractors = new TreeMap<>();
  private Optional<Result> held = Optional.empty();
  private long samplesOut;

  /** Starts a recording. Each source's receiver is asked for once, by its number. */
  public Separator(Layout layout, int rate, IntFunction<Consumer<Ears>> receivers) {
    this.layout = layout;
    this.receivers = receivers;
    waiting = new Extractor(layout, rate, block -> samplesOut += block.length());
  }

  /** Takes the next block of audio. */
  public void push(Ears block) {
    waiting.push(block);
    extractors.values().forEach(extractor -> extractor.push(block));
  }

  /**
   * Takes the next window. A talker who starts near its end is counted only in the next, so it is
   * shared out one window late.
   */
  public void weigh(Result result) {
    held.ifPresent(before -> share(before, Optional.of(result)));
    held = Optional.of(result);
  }

  /** Ends the recording. */
  public void finish() {
    held.ifPresent(last -> share(last, Optional.empty()));
    extractors.values().forEach(Extractor::finish);
  }

  private void share(Result result, Optional<Result> following) {
    Map<Integer, Integer> numbers = following.orElse(result).numbers();
    Map<Integer, Weights> parts = new TreeMap<>();
    Shares.bySource(result, following, numbers.keySet())
        .forEach((id, weights) -> parts.put(numbers.get(id), weights));
    weigh(result.window().frames().count(), parts);
  }

  /** Takes the weights of so many next frames, by the number of their source. */
  void weigh(int frames, Map<Integer, Weights> parts) {
    parts.keySet().forEach(number -> extractors.computeIfAbsent(number, this::newcomer));
    Weights none = new Weights(new float[frames][layout.bands()]);
    extractors.forEach((number, extractor) -> extractor.weigh(parts.getOrDefault(number, none)));
    waiting.weigh(none);
  }

  private Extractor newcomer(int number) {
    Consumer<Ears> receiver = receivers.apply(number);
    for (long left = samplesOut; left > 0; left -= SILENCE_BLOCK) {
      receiver.accept(Ears.silence((int) Math.min(left, SILENCE_BLOCK)));
    }
    return waiting.branch(receiver);
  }
}
