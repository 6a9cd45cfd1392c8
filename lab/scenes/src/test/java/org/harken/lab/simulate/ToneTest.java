package org.harken.lab.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.harken.acoustics.Mix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ToneTest {
  private static final int RATE = 16_000;

  @ParameterizedTest
  @ValueSource(ints = {130, 310, 450, 780})
  void aFrozenToneHasThePitchAndPowerOfTheLoudestNote(int pitch) {
    float[] notes = new float[RATE];
    for (int n = 0; n < RATE; n++) {
      boolean loud = n > RATE / 2;
      double angle = 2 * Math.PI * (loud ? pitch : 200) * n / RATE;
      notes[n] = (float) ((loud ? 1 : 0.1) * (Math.sin(angle) + Math.sin(2 * angle)));
    }

    Tone tone = Tone.frozen(notes, RATE);

    assertThat(tone.pitch()).isCloseTo(pitch, withinPercentage(3));
    assertThat(Mix.rms(tone.timbre().period())).isCloseTo(1, within(0.05));
  }
}
