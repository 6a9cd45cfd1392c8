package org.harken.numerics;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;

/**
 * Dense layers by name, stored as {@code NAME.weight} [in, out] and {@code NAME.bias} [out]. A
 * layer is made when a {@link Graph} first uses it, so the code of a network is the one statement
 * of its shapes. It never changes after that, and serves any number of threads.
 */
public final class Network {
  /** Makes a layer that is used for the first time. */
  private interface Maker {
    Layer make(String name, int inputs, int outputs);
  }

  private static final String WEIGHT = ".weight";
  private static final String BIAS = ".bias";

  final Map<String, Layer> layers;
  private final Map<String, Product> forwards = new ConcurrentHashMap<>();
  private final Map<String, Product> backwards = new ConcurrentHashMap<>();
  private final Maker maker;

  /** Makes a network of some layers, in which any other is all zeros. */
  Network(Map<String, Layer> layers) {
    this(layers, (name, inputs, outputs) -> Layer.zeros(inputs, outputs));
  }

  private Network(Map<String, Layer> layers, Maker maker) {
    this.layers = new ConcurrentHashMap<>(layers);
    this.maker = maker;
  }

  /** Returns a network of random weights. */
  public static Network untrained(long seed) {
    return new Network(
        Map.of(),
        (name, inputs, outputs) ->
            Layer.random(
                inputs, outputs, new SplittableRandom(seed * 1_000_003 + name.hashCode())));
  }

  /** Returns a network that takes each layer from stored tensors. */
  public static Network stored(MlpTensors.Source source) {
    return new Network(
        Map.of(),
        (name, inputs, outputs) -> {
          float[] flat = source.values(name + WEIGHT, inputs, outputs);
          float[][] weights = new float[inputs][];
          Arrays.setAll(weights, i -> Arrays.copyOfRange(flat, i * outputs, (i + 1) * outputs));
          return new Layer(weights, source.values(name + BIAS, outputs));
        });
  }

  /** Returns the layers so far as named tensors, each made from its values and shape. */
  public <T> Map<String, T> pack(BiFunction<float[], int[], T> tensor) {
    Map<String, T> tensors = new HashMap<>();
    layers.forEach(
        (name, layer) -> {
          float[] flat = new float[layer.inputs() * layer.outputs()];
          for (int i = 0; i < layer.inputs(); i++) {
            System.arraycopy(layer.weights()[i], 0, flat, i * layer.outputs(), layer.outputs());
          }
          tensors.put(
              name + WEIGHT, tensor.apply(flat, new int[] {layer.inputs(), layer.outputs()}));
          tensors.put(name + BIAS, tensor.apply(layer.bias().clone(), new int[] {layer.outputs()}));
        });
    return tensors;
  }

  /** Returns a network with some layers replaced, which makes any new one as this does. */
  Network with(Map<String, Layer> changed) {
    Network network = new Network(layers, maker);
    network.layers.putAll(changed);
    return network;
  }

  Layer layer(String name, int inputs, int outputs) {
    return layers.computeIfAbsent(name, key -> maker.make(name, inputs, outputs));
  }

  /** Returns what a layer that has been made does to its inputs. */
  Product forward(String name) {
    return forwards.computeIfAbsent(name, key -> layer(name, 0, 0).prepared());
  }

  /** Returns what it does to the gradient of its outputs. */
  Product backward(String name) {
    return backwards.computeIfAbsent(
        name,
        key -> {
          Layer layer = layer(name, 0, 0);
          return Kernels.product(
              new Scratch().transposed(0, layer.weights()), new float[layer.inputs()]);
        });
  }
}
