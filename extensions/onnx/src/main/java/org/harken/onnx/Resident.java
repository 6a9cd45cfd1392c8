package org.harken.onnx;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import org.harken.api.HarkenException;

/**
 * The one class loader of ONNX Runtime in this JVM. Native code is bound to the loader that loaded
 * it and is never freed, and each hot swap of this jar brings a new loader. So the runtime has one
 * of its own, which later copies of the jar find on a thread that does nothing else.
 */
final class Resident {
  /** A literal is one object for the whole JVM, so it also serves as the lock. */
  private static final String KEEPER = "harken-onnxruntime-1.22.0";

  private static final String JAR = "/harken-onnx-engine.jar";

  private Resident() {}

  /** Returns a new {@link Engine}, whose class is not this loader's to name. */
  static Object open(Path file) {
    try {
      return Class.forName("org.harken.onnx.Engine", true, loader())
          .getConstructor(String.class)
          .newInstance(file.toString());
    } catch (InvocationTargetException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      throw cause instanceof LinkageError
          ? missing(cause)
          : new HarkenException(
              file
                  + " is damaged, or is no network that ONNX Runtime 1.22 can run: "
                  + Session.words(cause),
              cause);
    } catch (IOException | ReflectiveOperationException | LinkageError e) {
      throw missing(e);
    }
  }

  private static HarkenException missing(Throwable cause) {
    return new HarkenException(
        "ONNX Runtime can't be loaded (%s); it needs the whole harken-onnx.jar, a writable java.io.tmpdir, and 64-bit Linux, macOS or Windows"
            .formatted(Session.words(cause)),
        cause);
  }

  private static ClassLoader loader() throws IOException {
    synchronized (KEEPER) {
      for (Thread thread : Thread.getAllStackTraces().keySet()) {
        if (thread.getName().equals(KEEPER)) {
          return Objects.requireNonNull(thread.getContextClassLoader());
        }
      }
      ClassLoader loader =
          new URLClassLoader(
              new URL[] {unpacked().toUri().toURL()}, ClassLoader.getPlatformClassLoader());
      Thread keeper = new Thread(Resident::park, KEEPER);
      keeper.setContextClassLoader(loader);
      keeper.setDaemon(true);
      keeper.start();
      return loader;
    }
  }

  private static Path unpacked() throws IOException {
    try (InputStream bytes = Resident.class.getResourceAsStream(JAR)) {
      if (bytes == null) {
        throw new IOException("it is not in this jar");
      }
      Path copy = Files.createTempFile("harken-onnx", ".jar");
      copy.toFile().deleteOnExit();
      try (OutputStream out = Files.newOutputStream(copy)) {
        bytes.transferTo(out);
      }
      return copy;
    }
  }

  private static void park() {
    while (true) {
      LockSupport.park();
      Thread.interrupted();
    }
  }
}
