package org.harken.api;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * Named tensors with metadata, as a safetensors file holds them.
 *
 * @param origin the file or name that it came from, for messages
 * @param metadata at least {@code format} and {@code version}
 * @param tensors by name
 */
public record Model(String origin, Map<String, String> metadata, Map<String, Tensor> tensors) {
  /** In {@link #tensor}, accepts any positive length of an axis. */
  public static final int ANY = -1;

  private static final String FORMAT = "format";
  private static final String VERSION = "version";
  private static final String FRONTEND = "frontend";

  /** Copies the maps, sorted by name. */
  public Model {
    metadata = Collections.unmodifiableMap(new TreeMap<>(metadata));
    tensors = Collections.unmodifiableMap(new TreeMap<>(tensors));
  }

  /** Returns a model that records its format, its version and the front end it was made for. */
  public static Model of(String format, int version, Layout layout, Map<String, Tensor> tensors) {
    return new Model(
        "the new model",
        Map.of(FORMAT, format, VERSION, String.valueOf(version), FRONTEND, layout.frontend()),
        tensors);
  }

  /** Returns this model with one more entry of metadata. */
  public Model with(String key, String value) {
    Map<String, String> more = new TreeMap<>(metadata);
    more.put(key, value);
    return new Model(origin, more, tensors);
  }

  /**
   * Checks what the model is before its tensors are used.
   *
   * @throws HarkenException if it has another format, or a version above {@code newestVersion}
   */
  public void requireFormat(String format, int newestVersion) {
    String found = metadata.get(FORMAT);
    if (!format.equals(found)) {
      String what = found == null ? " names no format" : " is a " + found + " model";
      throw new HarkenException(origin + what + "; a " + format + " model is needed here");
    }
    String version = metadata.getOrDefault(VERSION, "");
    if (!version.matches("[1-9][0-9]{0,8}")) {
      throw damaged("its version is '" + version + "'");
    }
    if (Integer.parseInt(version) > newestVersion) {
      throw new HarkenException(
          "%s has version %s of its format, and this Harken reads up to %s; use a newer Harken"
              .formatted(origin, version, newestVersion));
    }
  }

  /**
   * Checks that the model was made for these bands and frames, if it says what it was made for.
   *
   * @throws MismatchException if it was made for others
   */
  public void requireFrontend(Layout layout) {
    String madeFor = metadata.getOrDefault(FRONTEND, layout.frontend());
    if (!madeFor.equals(layout.frontend())) {
      throw new MismatchException(
          Stage.FRONTEND,
          "%s was made for another front end (%s), not for %s"
              .formatted(origin, madeFor, layout.frontend()));
    }
  }

  /**
   * Returns a tensor that must have the given shape and finite values.
   *
   * @throws HarkenException if it is missing or not as required
   */
  public Tensor tensor(String name, int... shape) {
    Tensor tensor = tensors.get(name);
    if (tensor == null) {
      throw damaged("it has no tensor " + name);
    }
    boolean fits = tensor.shape().size() == shape.length && tensor.values().length > 0;
    for (int axis = 0; fits && axis < shape.length; axis++) {
      fits = shape[axis] == ANY || shape[axis] == tensor.length(axis);
    }
    if (!fits) {
      String needed = Arrays.toString(shape).replace(String.valueOf(ANY), "any");
      throw damaged(name + " has shape " + tensor.shape() + ", not " + needed);
    }
    for (float value : tensor.values()) {
      if (!Float.isFinite(value)) {
        throw damaged(name + " holds " + value);
      }
    }
    return tensor;
  }

  /** Returns the error to throw when the model's contents make no sense. */
  public HarkenException damaged(String reason) {
    return new HarkenException(origin + " is damaged: " + reason);
  }
}
