package org.harken.onnx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.harken.api.Belief;
import org.harken.api.HarkenException;
import org.harken.api.Weights;
import org.harken.api.Window;
import org.harken.testkit.FusionContract;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OnnxFusionContractTest extends FusionContract {
  @TempDir Path folder;
  private Path network;

  @BeforeEach
  void writeANetwork() {
    network = Graphs.mean(folder, "posteriors", -1, 32, 72);
  }

  @Override
  protected OnnxFusionPlugin plugin() {
    return new OnnxFusionPlugin();
  }

  @Override
  protected Map<String, String> values() {
    return Map.of("model", network.toString());
  }

  @Test
  void theBeliefIsTheNetworksOutput() {
    Window window = window(1);
    double mean =
        Arrays.stream(window.posteriors().values())
            .flatMap(Arrays::stream)
            .mapToDouble(bin -> Math.exp(bin[7]))
            .average()
            .orElseThrow();

    Belief belief = prepare().open().fuse(window, Weights.ones(window.frames(), window.bands()));

    assertThat(belief.probabilities()[7]).isCloseTo(mean, within(1e-5));
  }

  @Test
  void aWrongNameOrShapeListsWhatIsOffered() {
    Graphs.mean(folder, "spectrogram", -1, 32, 72);
    assertThatThrownBy(this::prepare)
        .hasMessageContainingAll("net.onnx", "'spectrogram'", "audio [2, samples]");

    Graphs.mean(folder, "posteriors", -1, 64, 72);
    assertThatThrownBy(this::prepare)
        .hasMessageContainingAll("[-1, 64, 72]", "posteriors [frames, 32, 72]");
  }

  @Test
  void aWrongOutputIsRefusedBeforeAudioFlows() {
    Graphs.mean(folder, "cues", -1, 32, 34);

    assertThatThrownBy(this::prepare).hasMessageContainingAll("[34]", "[72]", "[73]");
  }

  @Test
  void aDamagedFileGetsOneLine() throws IOException {
    Files.write(network, Arrays.copyOf(Files.readAllBytes(network), 40));

    assertThatThrownBy(this::prepare)
        .isInstanceOf(HarkenException.class)
        .hasMessageContaining("net.onnx is damaged")
        .hasMessageNotContaining("\n");
  }
}
