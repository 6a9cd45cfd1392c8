package org.harken.onnx;

import java.nio.file.Path;
import java.util.Map;
import org.harken.testkit.WeightingContract;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

class OnnxWeightingContractTest extends WeightingContract {
  @TempDir static Path folder;
  private static Path network;

  @BeforeAll
  static void writeANetwork() {
    network = Graphs.sigmoid(folder, "ratemap", 1, -1, 32);
  }

  @Override
  protected OnnxWeightingPlugin plugin() {
    return new OnnxWeightingPlugin();
  }

  @Override
  protected Map<String, String> values() {
    return Map.of("model", network.toString());
  }
}
