package org.harken.voice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harken.api.CosineScoring;
import org.harken.api.LogMel;
import org.harken.api.Model;
import org.harken.api.Tensor;
import org.harken.api.Voice;
import org.harken.api.VoicePair;
import org.harken.api.VoicePrint;
import org.harken.numerics.Graph;
import org.harken.testkit.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TdnnTrainerTest {
  private static final int TALKERS = 6;

  private final TdnnTrainer trainer = new TdnnTrainer(0.01);

  /**
   * A talker is a pitch that comes and goes, under louder tones that differ from piece to piece.
   */
  private static float[] piece(int talker, Random random) {
    float[] sound = Signals.noise(random.nextLong(), Voice.LEAST_SAMPLES);
    double other = random.nextDouble(2000, 7000);
    double phase = random.nextDouble(Math.PI);
    for (int n = 0; n < sound.length; n++) {
      double angle = 2 * Math.PI * n / Voice.SAMPLE_RATE;
      double swell = Math.pow(Math.sin(3 * angle + phase), 4);
      sound[n] +=
          (float)
              (swell * (3 * Math.sin((300 + 200 * talker) * angle) + 20 * Math.sin(other * angle)));
    }
    return sound;
  }

  private List<TdnnTrainer.Pair> pairs(long seed, boolean taught) {
    Random random = new Random(seed);
    return IntStream.range(0, 4 * TALKERS)
        .map(i -> i % TALKERS)
        .mapToObj(
            talker ->
                new VoicePair(
                    talker,
                    piece(talker, random),
                    piece(talker, random),
                    Optional.of(print(talker)).filter(any -> taught)))
        .map(trainer::study)
        .toList();
  }

  private static VoicePrint print(int talker) {
    float[] embedding = new float[TALKERS];
    embedding[talker] = 1;
    return VoicePrint.of(embedding, 1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void itLearnsWhatTellsTalkersApart(boolean taught) {
    List<TdnnTrainer.Pair> heldOut = pairs(0, false);
    Model model = trainer.start(pairs(1, taught), 1);
    assertThat(trainer.error(model, heldOut)).isGreaterThan(0.2);
    for (int round = 1; round <= 30; round++) {
      model = trainer.improve(model, pairs(round, taught), round / 31.0, round);
    }
    assertThat(trainer.error(model, heldOut)).isLessThan(0.1);
    if (taught) {
      float[] projected =
          Tdnn.embeddings(
                  Graph.answering(new TdnnVoice(model).network),
                  List.<float[][]>of(LogMel.of(piece(2, new Random(0)))))
              .through(Tdnn.PROJECTION, TALKERS)
              .values()[0];
      assertThat(VoicePrint.of(projected, 1).cosine(print(2))).isGreaterThan(0.5);
    }
  }

  @Test
  void whiteningEvensOutTheDirectionsThatVaryAndCentresThem() {
    Random random = new Random(1);
    List<float[]> rows =
        Stream.generate(
                () ->
                    new float[] {
                      (float) random.nextGaussian(7, 3), (float) random.nextGaussian(0, 1)
                    })
            .limit(5000)
            .toList();
    Map<String, Tensor> layer = Whitening.of(rows, Tensor.of(new float[] {1, 0, 0, 1}, 2, 2));
    float[] weights = layer.get("print.weight").values();

    // The variances are 9 and 1, and each gains 0.4 of their mean.
    assertThat(weights[3] / weights[0]).isCloseTo((float) Math.sqrt(11 / 3.0), within(0.05f));
    assertThat(layer.get("print.bias").values()[0] / weights[0]).isCloseTo(-7, within(0.1f));
  }

  @Test
  void theFittedRatiosAreTrueOnes() {
    Random random = new Random(1);
    List<ScoreCalibration.Prints> pairs = new ArrayList<>();
    for (int talker = 0; talker < 600; talker++) {
      double[] own = random.doubles(100, -1, 1).toArray();
      pairs.add(new ScoreCalibration.Prints(talker, noisy(own, random), noisy(own, random)));
    }
    CosineScoring scoring = ScoreCalibration.scoring(new ScoreCalibration(pairs).fitted());
    assertThat(
            pairs.stream()
                .filter(pair -> scoring.logLikelihoodRatio(pair.first(), pair.second()) < -1)
                .count())
        .isBetween(1L, 60L);
    assertThat(scoring.logLikelihoodRatio(0.1, 8, 8))
        .isLessThan(-3)
        .isLessThan(scoring.logLikelihoodRatio(0.1, 0.5, 0.5));
    assertThat(scoring.logLikelihoodRatio(0.6, 8, 8)).isGreaterThan(3);
  }

  private static VoicePrint noisy(double[] own, Random random) {
    double seconds = 0.5 * Math.pow(16, random.nextDouble());
    float[] values = new float[own.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) (own[i] + random.nextDouble(-1, 1) * Math.sqrt(4 / seconds));
    }
    return VoicePrint.of(values, (int) (seconds * Voice.SAMPLE_RATE));
  }
}
