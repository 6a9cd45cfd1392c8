package org.harken;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** Tells a program, once, that its JVM was started without the Vector API. */
final class VectorNotice {
  private static final AtomicBoolean GIVEN =
      new AtomicBoolean(Boolean.getBoolean("harken.plainLoops"));

  private VectorNotice() {}

  static void giveOnce(Consumer<String> warnings) {
    if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty() && !GIVEN.getAndSet(true)) {
      warnings.accept(
          "without the Vector API Harken is about three times slower; start Java with --add-modules=jdk.incubator.vector, or with -Dharken.plainLoops=true to stop this warning");
    }
  }
}
