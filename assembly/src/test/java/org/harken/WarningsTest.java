package org.harken;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.harken.api.Ears;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Samples in memory are checked as those of a file are. */
class WarningsTest {
  private static final int RATE = Signals.RATE;
  private static final int LENGTH = RATE / 2;
  private static final float[] LOW = tone(440, LENGTH);
  private static final float[] HIGH = tone(997, LENGTH);

  @TempDir Path folder;

  @Test
  void eachFaultIsNamedOnce() {
    float[] offset = changed(LOW, x -> 0.1);
    assertThat(warningsOf(LOW, changed(LOW, x -> x + 0.1)))
        .singleElement()
        .asString()
        .contains("same sound in both");
    assertThat(warningsOf(offset, HIGH)).singleElement().asString().contains("on the left");
    assertThat(warningsOf(LOW, changed(HIGH, x -> x / 1000)))
        .singleElement()
        .asString()
        .contains("on the right");
    assertThat(warningsOf(changed(LOW, x -> Math.max(-1, Math.min(1, 4 * x))), HIGH))
        .singleElement()
        .asString()
        .contains("clipped");
  }

  @Test
  void silenceOffsetsShadowAndLoudFloatsAreNoFaults() {
    assertThat(warningsOf(new float[LENGTH], new float[LENGTH])).isEmpty();
    assertThat(warningsOf(changed(LOW, x -> 0.3), changed(LOW, x -> 0.3))).isEmpty();
    assertThat(warningsOf(LOW, changed(LOW, x -> x / 30))).isEmpty();
    assertThat(warningsOf(changed(LOW, x -> 2 * x), changed(HIGH, x -> 9 * x))).isEmpty();
  }

  @Test
  void aLongStreamIsWarnedOfBeforeItEnds() {
    float[] tone = tone(440, 25 * RATE);
    assertThat(warningsOf(tone, tone)).singleElement().asString().contains("by 2 s");
  }

  private List<String> warningsOf(float[] left, float[] right) {
    List<String> warnings = new ArrayList<>();
    Audio audio = Audio.of(new Ears(left, right), RATE);
    Path file = folder.resolve("a.wav");
    audio.write(file);
    try (Harken harken = Harken.builder().config("baseline").warnings(warnings::add).build()) {
      harken.locate(audio);
      List<String> inMemory = List.copyOf(warnings);
      warnings.clear();
      harken.locate(file);
      assertThat(warnings).isEqualTo(inMemory.stream().map(each -> file + ": " + each).toList());
      return inMemory;
    }
  }

  private static float[] tone(double hertz, int length) {
    float[] tone = new float[length];
    IntStream.range(0, length)
        .forEach(n -> tone[n] = (float) (0.5 * Math.sin(2 * Math.PI * hertz * n / RATE)));
    return tone;
  }

  private static float[] changed(float[] samples, DoubleUnaryOperator change) {
    float[] changed = new float[samples.length];
    IntStream.range(0, samples.length)
        .forEach(i -> changed[i] = (float) change.applyAsDouble(samples[i]));
    return changed;
  }
}
