package org.harken.onnx;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import org.harken.testkit.VoiceContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OnnxVoiceContractTest extends VoiceContract {
  @TempDir Path folder;
  private long bands = 80;

  @Override
  protected OnnxVoicePlugin plugin() {
    return new OnnxVoicePlugin();
  }

  @Override
  protected Map<String, String> values() {
    return Map.of("model", Graphs.largest(folder, "feats", -1, -1, bands).toString());
  }

  @Test
  void aNetworkForOtherFeaturesIsRefused() {
    bands = 40;
    assertThatThrownBy(this::prepare).hasMessageContainingAll("net.onnx", "[batch, frames, 80]");
  }
}
