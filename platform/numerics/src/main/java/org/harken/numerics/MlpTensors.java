package org.harken.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Stores networks of one shape as {@code input.mean} and {@code input.std} [network, in], {@code
 * layers.N.weight} [network, out, in] and {@code layers.N.bias} [network, out].
 */
public final class MlpTensors {
  private static final int ANY = -1;

  /** Where stored values come from. */
  @FunctionalInterface
  public interface Source {
    /** Returns the values of a tensor, after checking its shape, in which -1 is any length. */
    float[] values(String name, int... shape);
  }

  private MlpTensors() {}

  /** Returns the networks in a model that has tensors of the given names. */
  public static List<Mlp> unpack(
      Set<String> names, Source source, int count, int inputs, Activation activation) {
    List<List<Layer>> layers = Stream.<List<Layer>>generate(ArrayList::new).limit(count).toList();
    int width = inputs;
    for (int depth = 0; depth == 0 || names.contains(weight(depth)); depth++) {
      float[] bias = source.values(bias(depth), count, ANY);
      int outputs = bias.length / count;
      float[] weights = source.values(weight(depth), count, outputs, width);
      for (int network = 0; network < count; network++) {
        Layer layer = new Layer(new float[width][outputs], part(bias, network, outputs));
        for (int in = 0; in < width; in++) {
          gather(weights, network * outputs * width + in, width, layer.weights()[in]);
        }
        layers.get(network).add(layer);
      }
      width = outputs;
    }
    float[] mean = source.values("input.mean", count, inputs);
    float[] deviation = source.values("input.std", count, inputs).clone();
    for (int i = 0; i < deviation.length; i++) {
      // An input that was constant in training is left unscaled, as scikit-learn leaves it.
      deviation[i] = deviation[i] == 0 ? 1 : deviation[i];
    }
    return IntStream.range(0, count)
        .mapToObj(
            n ->
                new Mlp(
                    part(mean, n, inputs), part(deviation, n, inputs), layers.get(n), activation))
        .toList();
  }

  /** Returns the networks as named tensors, each made from its values and shape. */
  public static <T> Map<String, T> pack(List<Mlp> networks, BiFunction<float[], int[], T> tensor) {
    int count = networks.size();
    Mlp first = networks.get(0);
    Map<String, T> tensors = new HashMap<>();
    int[] inputShape = {count, first.mean.length};
    tensors.put("input.mean", tensor.apply(join(networks, mlp -> mlp.mean), inputShape));
    tensors.put("input.std", tensor.apply(join(networks, mlp -> mlp.deviation), inputShape));
    for (int depth = 0; depth < first.layers.size(); depth++) {
      int index = depth;
      List<Layer> layers = networks.stream().map(mlp -> mlp.layers.get(index)).toList();
      int outputs = layers.get(0).outputs();
      int[] shape = {count, outputs, layers.get(0).inputs()};
      tensors.put(weight(depth), tensor.apply(join(layers, MlpTensors::outputMajor), shape));
      tensors.put(bias(depth), tensor.apply(join(layers, Layer::bias), new int[] {count, outputs}));
    }
    return tensors;
  }

  private static String weight(int depth) {
    return "layers." + depth + ".weight";
  }

  private static String bias(int depth) {
    return "layers." + depth + ".bias";
  }

  private static void gather(float[] values, int from, int stride, float[] out) {
    for (int j = 0; j < out.length; j++) {
      out[j] = values[from + j * stride];
    }
  }

  private static float[] outputMajor(Layer layer) {
    return join(List.of(new Scratch().transposed(0, layer.weights())), row -> row);
  }

  private static float[] part(float[] values, int index, int length) {
    return Arrays.copyOfRange(values, index * length, (index + 1) * length);
  }

  private static <T> float[] join(List<T> items, Function<T, float[]> values) {
    List<float[]> parts = items.stream().map(values).toList();
    int length = parts.get(0).length;
    float[] joined = new float[parts.size() * length];
    for (int i = 0; i < parts.size(); i++) {
      System.arraycopy(parts.get(i), 0, joined, i * length, length);
    }
    return joined;
  }
}
