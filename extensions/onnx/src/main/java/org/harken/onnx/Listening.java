package org.harken.onnx;

import java.util.Optional;
import org.harken.api.Passage;
import org.harken.api.PassageListener;
import org.harken.api.Weights;
import org.harken.api.Window;

/** One stream's use of a {@link Network}, which keeps the audio of the window that comes next. */
abstract class Listening implements PassageListener {
  final Network network;
  private Optional<Passage> passage = Optional.empty();

  Listening(Network network) {
    this.network = network;
  }

  @Override
  public final void hear(Passage next) {
    passage = Optional.of(next);
  }

  final Network.Output run(Window window, Weights weights) {
    return network.run(window, weights, () -> passage.orElseThrow().audio());
  }
}
