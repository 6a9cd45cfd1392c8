package org.harken.onnx;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.harken.api.Cues;
import org.harken.api.Ears;
import org.harken.api.HarkenException;
import org.harken.api.Layout;
import org.harken.api.Posteriors;
import org.harken.api.Ratemap;
import org.harken.api.Setup;
import org.harken.api.SourceModel;
import org.harken.api.Stage;
import org.harken.api.Weights;
import org.harken.api.Window;

/**
 * An ONNX file whose inputs have been checked against a pipeline. It serves any number of threads.
 */
final class Network {
  /**
   * The first window of a stream is shorter than many a network's reach, and is repeated up to
   * this.
   */
  private static final int LEAST_FRAMES = 20;

  private static final int TRIAL_FRAMES = 51;

  /** An output, without any batch axis, and the frames that it was made from. */
  record Output(long[] shape, float[] values, int frames) {}

  final Session session;
  private final Layout layout;

  /** For each input, whether it has a batch axis in front. */
  private final Map<Input, Boolean> inputs = new EnumMap<>(Input.class);

  private Network(Session session, Layout layout) {
    this.session = session;
    this.layout = layout;
  }

  /** Opens the setup's file, and hands its output for a trial window to a check. */
  static Network open(Stage stage, Setup setup, BiConsumer<Network, Output> check) {
    return Session.open(
        stage,
        setup,
        session -> {
          Network network = new Network(session, setup.layout());
          session.inputShapes().forEach(network::accept);
          check.accept(network, network.trial());
          return network;
        });
  }

  Output run(Window window, Weights weights, Supplier<Ears> audio) {
    int frames = Math.max(LEAST_FRAMES, window.frames());
    Map<String, Map.Entry<long[], float[]>> tensors = new HashMap<>();
    inputs.forEach(
        (input, batched) -> {
          float[] values = input.values(window, weights, audio, frames, layout);
          LongStream axes =
              Arrays.stream(input.shape(layout))
                  .map(
                      length ->
                          length != Input.FREE
                              ? length
                              : input == Input.AUDIO ? values.length / 2 : frames);
          tensors.put(
              input.toString(),
              Map.entry(
                  LongStream.concat(batched ? LongStream.of(1) : LongStream.empty(), axes)
                      .toArray(),
                  values));
        });
    Map.Entry<long[], float[]> output = session.run(tensors, frames);
    return new Output(
        Arrays.stream(output.getKey()).dropWhile(length -> length == 1).toArray(),
        output.getValue(),
        frames);
  }

  HarkenException wrongOutput(Output output, String expected) {
    return new HarkenException(
        "%s gives the shape %s for %s frames; its first output must be %s"
            .formatted(session.file, Arrays.toString(output.shape()), output.frames(), expected));
  }

  private void accept(String name, long[] given) {
    for (Input input : Input.values()) {
      long[] wanted = input.shape(layout);
      int extra = given.length - wanted.length;
      boolean ranked = extra == 0 || (extra == 1 && given[0] <= 1);
      if (input.toString().equals(name)
          && ranked
          && IntStream.range(0, wanted.length)
              .allMatch(i -> given[extra + i] == Input.FREE || given[extra + i] == wanted[i])) {
        inputs.put(input, extra == 1);
        return;
      }
    }
    String offered =
        Arrays.stream(Input.values())
            .map(input -> input.describe(layout))
            .collect(Collectors.joining(", "));
    throw new HarkenException(
        "%s takes '%s' %s; Harken offers, as 32-bit floats with or without a batch axis: %s. Export the axis of time as dynamic"
            .formatted(
                session.file,
                name.replaceAll("\\p{C}", " "),
                given.length == 0 ? "of another type" : Arrays.toString(given),
                offered));
  }

  private Output trial() {
    int bands = layout.bands();
    SourceModel any = SourceModel.of("any", SourceModel.Kind.ANYTHING, layout, Map.of());
    Window window =
        new Window(
            new Cues(new float[TRIAL_FRAMES][bands][layout.cueCount()]),
            new Ratemap(new float[TRIAL_FRAMES][bands]),
            new Posteriors(new float[TRIAL_FRAMES][bands][layout.grid().size()]),
            bands,
            0,
            any,
            any);
    return run(window, Weights.ones(TRIAL_FRAMES, bands), () -> Ears.silence(1));
  }
}
