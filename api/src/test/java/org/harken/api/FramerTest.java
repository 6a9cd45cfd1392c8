package org.harken.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FramerTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 3, 4, 11})
  void framesOverlapByTheHopWhateverTheBlockSize(int block) {
    Framer framer = new Framer(Layout.of(1000, List.of(100.0), 4, 3));
    List<float[]> frames = new ArrayList<>();
    float[] ramp = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10};
    for (int from = 0; from < ramp.length; from += block) {
      float[] part = Arrays.copyOfRange(ramp, from, Math.min(ramp.length, from + block));
      frames.addAll(framer.push(new Cochleagram(1, part, part), frame -> frame.right().clone()));
    }
    assertThat(frames)
        .containsExactly(
            new float[] {0, 1, 2, 3}, new float[] {3, 4, 5, 6}, new float[] {6, 7, 8, 9});
    assertThat(framer.pending().left()).containsExactly(9, 10);
  }
}
