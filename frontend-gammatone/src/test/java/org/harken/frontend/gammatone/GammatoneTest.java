package org.harken.frontend.gammatone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.harken.api.Blueprint;
import org.harken.api.Cochleagram;
import org.harken.api.Ears;
import org.harken.api.Frontend;
import org.harken.api.Layout;
import org.harken.api.SettingException;
import org.harken.api.Setup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GammatoneTest {
  private static Blueprint<Frontend> prepare(Map<String, String> values) {
    return new GammatonePlugin().prepare(new Setup(Layout.NONE, values, name -> null));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 13, 28})
  void aToneAtACentrePassesThatBandAtUnitGainAndNoOther(int band) {
    Blueprint<Frontend> blueprint = prepare(Map.of());
    float[] tone = new float[8000];
    for (int n = 0; n < tone.length; n++) {
      tone[n] = (float) Math.sin(2 * Math.PI * blueprint.gives().centres().get(band) * n / 16000);
    }
    Cochleagram cells = blueprint.open().process(new Ears(tone, new float[8000]));
    IntToDoubleFunction height =
        b -> IntStream.range(4000, 8000).mapToDouble(n -> cells.left(n, b)).max().orElseThrow();
    assertThat(height.applyAsDouble(band)).isCloseTo(1, within(0.03));
    assertThat(height.applyAsDouble(band + 2)).isLessThan(0.1);
    assertThat(cells.right()).containsOnly(0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 3})
  void aBandPassesAsMuchNoiseAsItsBandwidthSays(double erbs) {
    Blueprint<Frontend> blueprint = prepare(Map.of("bandwidth", String.valueOf(erbs)));
    float[] click = new float[4000];
    click[0] = 1;
    Cochleagram cells = blueprint.open().process(new Ears(click, click));

    // Rectifying halves the energy, and a band of B Hz at unit gain has 2B / rate of it.
    double energy =
        IntStream.range(0, click.length).mapToDouble(n -> Math.pow(cells.left(n, 18), 2)).sum();
    double erb = 24.7 + 0.108 * blueprint.gives().centres().get(18);
    assertThat(energy * 16000 / erb).isCloseTo(erbs, within(0.05 * erbs));
  }

  @Test
  void ringingDiesToExactZerosRatherThanDenormals() {
    float[] click = new float[16000];
    click[0] = 1;
    Frontend frontend = prepare(Map.of()).open();
    frontend.process(new Ears(click, click));
    assertThat(frontend.process(Ears.silence(100)).left()).containsOnly(0);
  }

  @Test
  void bandsAboveHalfTheRateAreRefused() {
    assertThatThrownBy(() -> prepare(Map.of("rate", "8000")))
        .isInstanceOf(SettingException.class)
        .hasMessageContaining("half of frontend.rate");
  }
}
