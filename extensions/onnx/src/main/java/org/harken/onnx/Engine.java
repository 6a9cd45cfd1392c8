package org.harken.onnx;

import ai.onnxruntime.NodeInfo;
import ai.onnxruntime.OnnxJavaType;
import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtLoggingLevel;
import ai.onnxruntime.OrtSession;
import ai.onnxruntime.TensorInfo;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * One open network. It lives in the {@link Resident} class loader, so it is known to the plugin
 * only by the JDK's interfaces. A tensor is its shape and its values.
 */
public final class Engine
    implements Supplier<Map<String, long[]>>,
        Function<Map<String, Map.Entry<long[], float[]>>, Map.Entry<long[], float[]>>,
        AutoCloseable {
  private final OrtEnvironment environment =
      OrtEnvironment.getEnvironment(OrtLoggingLevel.ORT_LOGGING_LEVEL_FATAL);
  private final OrtSession session;

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(Engine::removeNativeFiles, "harken-onnx-exit"));
  }

  /** ONNX Runtime asks for its folder to be deleted before the files in it, so the folder stays. */
  private static void removeNativeFiles() {
    try {
      Field field = Class.forName("ai.onnxruntime.OnnxRuntime").getDeclaredField("tempDirectory");
      field.setAccessible(true);
      if (field.get(null) instanceof Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
          files.map(Path::toFile).forEach(File::delete);
        }
      }
    } catch (ReflectiveOperationException | IOException ignored) {
      // Only an empty folder is left then.
    }
  }

  /** Opens a file. */
  public Engine(String file) throws OrtException {
    try (OrtSession.SessionOptions options = new OrtSession.SessionOptions()) {
      // Harken spreads files and scenes over the cores itself.
      options.setIntraOpNumThreads(1);
      options.setSessionLogLevel(OrtLoggingLevel.ORT_LOGGING_LEVEL_FATAL);
      session = environment.createSession(file, options);
    }
  }

  /**
   * Returns each input's shape, with -1 for a free axis, or no axes if it is not of 32-bit floats.
   */
  @Override
  public Map<String, long[]> get() {
    Map<String, long[]> shapes = new LinkedHashMap<>();
    try {
      for (NodeInfo input : session.getInputInfo().values()) {
        shapes.put(
            input.getName(),
            input.getInfo() instanceof TensorInfo tensor && tensor.type == OnnxJavaType.FLOAT
                ? tensor.getShape()
                : new long[0]);
      }
    } catch (OrtException e) {
      throw new IllegalStateException(e.getMessage(), e);
    }
    return shapes;
  }

  /** Returns the first output. Many threads may call this at once. */
  @Override
  public Map.Entry<long[], float[]> apply(Map<String, Map.Entry<long[], float[]>> inputs) {
    Map<String, OnnxTensor> tensors = new HashMap<>();
    try {
      for (Map.Entry<String, Map.Entry<long[], float[]>> input : inputs.entrySet()) {
        tensors.put(
            input.getKey(),
            OnnxTensor.createTensor(
                environment,
                FloatBuffer.wrap(input.getValue().getValue()),
                input.getValue().getKey()));
      }
      try (OrtSession.Result result = session.run(tensors)) {
        if (!(result.get(0) instanceof OnnxTensor output)
            || output.getInfo().type != OnnxJavaType.FLOAT) {
          throw new IllegalStateException("its first output is not of 32-bit floats");
        }
        return Map.entry(output.getInfo().getShape(), output.getFloatBuffer().array());
      }
    } catch (OrtException e) {
      throw new IllegalStateException(e.getMessage(), e);
    } finally {
      tensors.values().forEach(OnnxTensor::close);
    }
  }

  @Override
  public void close() throws OrtException {
    session.close();
  }
}
