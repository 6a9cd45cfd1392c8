package org.harken.onnx;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.harken.api.HarkenException;
import org.harken.api.Parameter;
import org.harken.api.SettingException;
import org.harken.api.Setup;
import org.harken.api.Stage;

/** An open ONNX file. It serves any number of threads. A tensor is its shape and its values. */
final class Session {
  static final Parameter MODEL = Parameter.file(Parameter.MODEL, "the ONNX file");

  final Path file;
  private final Object engine;

  private Session(Path file) {
    this.file = file;
    engine = Resident.open(file);
  }

  /** Opens the setup's file and returns what is made of it. If that fails, the file is closed. */
  static <T> T open(Stage stage, Setup setup, Function<Session, T> user) {
    Session session =
        new Session(
            setup
                .file(MODEL)
                .orElseThrow(
                    () ->
                        new SettingException(
                            "name the ONNX file, as in --set " + stage + ".model=net.onnx")));
    try {
      return user.apply(session);
    } catch (RuntimeException e) {
      session.close();
      throw e;
    }
  }

  // Engine implements both.
  @SuppressWarnings("unchecked")
  Map<String, long[]> inputShapes() {
    return ((Supplier<Map<String, long[]>>) engine).get();
  }

  /** Returns the first output for inputs of so many frames. */
  @SuppressWarnings("unchecked")
  Map.Entry<long[], float[]> run(Map<String, Map.Entry<long[], float[]>> inputs, int frames) {
    try {
      return ((Function<Map<String, Map.Entry<long[], float[]>>, Map.Entry<long[], float[]>>)
              engine)
          .apply(inputs);
    } catch (IllegalStateException e) {
      throw new HarkenException(
          "%s fails on a window of %s frames: %s".formatted(file, frames, words(e)), e);
    }
  }

  void close() {
    try {
      ((AutoCloseable) engine).close();
    } catch (Exception e) {
      throw new HarkenException(file + " can't be closed: " + words(e), e);
    }
  }

  /** Returns a failure's own words, on one line. */
  static String words(Throwable failure) {
    String words =
        String.valueOf(failure.getMessage())
            .replaceAll("(?s)^Error code.*?message: ", "")
            .replaceAll("[\\s\\p{C}]+", " ")
            .strip();
    return words.substring(0, Math.min(300, words.length()));
  }
}
