package org.harken;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.primitives.Floats;
import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.harken.api.Ears;
import org.harken.api.Model;
import org.harken.api.Ratemap;
import org.harken.api.Shifts;
import org.harken.api.SourceModel;
import org.harken.api.Tensor;
import org.harken.api.Weights;
import org.harken.api.Window;
import org.harken.engine.chain.Chain;
import org.harken.io.Safetensors;
import org.harken.io.audio.Clip;
import org.harken.spi.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the paper's stages to what Two!Ears, the authors' toolbox, computes for one input. */
class ReferenceTest {
  record Mixture(float[] priors, float[][] means, float[][] variances) {}

  record Reference(
      double[] centreFrequencies,
      float[][][] ccf,
      float[][] ild,
      float[][] logRatemap,
      Mixture target,
      Mixture background,
      float[][] weightsFlooredAt0_01) {}

  @TempDir Path folder;

  private final Reference reference;

  ReferenceTest() throws IOException {
    reference =
        new Gson()
            .fromJson(Files.readString(Signals.resource("two-sources.json")), Reference.class);
  }

  private Path save(String name, Mixture mixture) {
    int count = mixture.priors().length;
    Map<String, Tensor> tensors =
        Map.of(
            "gmm.priors", Tensor.of(mixture.priors(), count),
            "gmm.means", Tensor.of(Floats.concat(mixture.means()), count, 32),
            "gmm.variances", Tensor.of(Floats.concat(mixture.variances()), count, 32));
    Path file = folder.resolve(name);
    Safetensors.write(
        new Model(name, Map.of("format", SourceModel.FORMAT, "version", "1"), tensors), file);
    return file;
  }

  @Test
  void centresCuesRatemapAndWeightsAgreeWithinAThousandth() {
    float[][] ears = Clip.read(Signals.resource("two-sources.wav"), warning -> {}).channels();
    try (Harken harken =
        Harken.builder()
            .config("paper")
            .set("adaptation", "none")
            .target(save("target", reference.target()))
            .background(save("background", reference.background()))
            .build()) {
      Observation seen = Signals.observe(harken, new Ears(ears[0], ears[1]), Signals.RATE).get(0);
      assertThat(harken.layout().centres().stream().mapToDouble(c -> c).toArray())
          .containsExactly(reference.centreFrequencies(), within(1e-3));
      assertThat(seen.window().frames()).isEqualTo(reference.ild().length);
      for (int frame = 0; frame < seen.window().frames(); frame++) {
        assertThat(seen.window().ratemap().values()[frame])
            .containsExactly(reference.logRatemap()[frame], within(1e-3f));
        for (int band = 0; band < 32; band++) {
          float[] cues = seen.window().cues().values()[frame][band];
          assertThat(Arrays.copyOf(cues, 33))
              .containsExactly(reference.ccf()[frame][band], within(1e-3f));
          assertThat(cues[33]).isCloseTo(reference.ild()[frame][band], within(1e-3f));
          assertThat(Math.max(0.01f, seen.weights().values()[frame][band]))
              .isCloseTo(reference.weightsFlooredAt0_01()[frame][band], within(1e-3f));
        }
      }
    }
  }

  @Test
  void adaptationRecoversAKnownShiftOfTheBackground() {
    Harken.Builder builder =
        Harken.builder()
            .config("paper")
            .set("adaptation.rounds", "40")
            .target(save("target", reference.target()))
            .background(save("background", reference.background()));
    Chain chain = Configuration.of(builder).chain();
    Random random = new Random(1);
    float[][] mixture = new float[1000][];
    for (int frame = 0; frame < mixture.length; frame++) {
      mixture[frame] = draw(reference.target(), random);
      float[] background = draw(reference.background(), random);
      for (int band = 0; band < 32; band++) {
        mixture[frame][band] = Math.max(mixture[frame][band], background[band] + 4);
      }
    }
    List<Shifts> found = new ArrayList<>();
    Window window =
        new Window(
            null,
            new Ratemap(mixture),
            null,
            32,
            0,
            chain.targets().get(0).source(),
            chain.background());
    chain
        .backend()
        .weightings()
        .get(0)
        .open()
        .weigh(
            window,
            Weights.ones(mixture.length, 32),
            expectation -> {
              found.add(chain.backend().adaptation().open().adapt(expectation));
              return found.get(0);
            });
    float[] beta = found.get(0).background();
    // Where the target always masks the background, no level of it can be told; hence the median.
    Arrays.sort(beta);
    assertThat(beta[16]).isCloseTo(4, within(0.1f));
  }

  private static float[] draw(Mixture mixture, Random random) {
    int k = 0;
    for (double left = random.nextDouble();
        k + 1 < mixture.priors().length && left > mixture.priors()[k];
        k++) {
      left -= mixture.priors()[k];
    }
    float[] frame = mixture.means()[k].clone();
    for (int band = 0; band < frame.length; band++) {
      frame[band] += (float) (Math.sqrt(mixture.variances()[k][band]) * random.nextGaussian());
    }
    return frame;
  }
}
