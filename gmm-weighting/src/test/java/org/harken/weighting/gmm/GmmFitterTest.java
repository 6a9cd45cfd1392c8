package org.harken.weighting.gmm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GmmFitterTest {
  private static List<float[]> twoClusters(long seed) {
    Random random = new Random(seed);
    return IntStream.range(0, 2000)
        .mapToObj(
            i -> new float[] {(float) (random.nextGaussian() + (i % 4 == 0 ? -20 : -10)), -36})
        .toList();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void emNeverLowersTheLikelihood(long seed) {
    GmmFitter fitter = new GmmFitter(twoClusters(seed), 0.05f);
    GmmFitter.Round round = fitter.improve(fitter.start(5, seed));
    double first = round.logLikelihood();
    for (int count = 0; count < 20; count++) {
      GmmFitter.Round next = fitter.improve(round.next());
      assertThat(next.logLikelihood()).isGreaterThan(round.logLikelihood() - 1e-5);
      round = next;
    }
    assertThat(round.logLikelihood()).isGreaterThan(first);
  }

  @Test
  void itFindsTheClustersAndFloorsAConstantBand() {
    Gmm gmm = new GmmFitter(twoClusters(4), 0.05f).fit(2, 1);
    int small = gmm.priors()[0] < gmm.priors()[1] ? 0 : 1;
    assertThat(gmm.priors()[small]).isCloseTo(0.25f, within(0.01f));
    assertThat(gmm.means()[small]).containsExactly(new float[] {-20, -36}, within(0.15f));
    assertThat(gmm.variances()[small][0]).isCloseTo(1, within(0.2f));
    assertThat(gmm.variances()[small][1]).isEqualTo(0.05f);
  }

  @Test
  void framesThatAreAllAlikeGiveOneComponent() {
    assertThat(
            new GmmFitter(Collections.nCopies(50, new float[] {-3, -4}), 0.1f)
                .fit(16, 1)
                .components())
        .isOne();
  }
}
