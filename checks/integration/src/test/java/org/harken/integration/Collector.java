package org.harken.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Tells which objects something still holds. */
final class Collector {
  private static final int ATTEMPTS = 50;

  private final List<WeakReference<Object>> watched = new ArrayList<>();

  void watchLoaderOf(Object object) {
    watched.add(new WeakReference<>(object.getClass().getClassLoader()));
  }

  /** Returns those that survive. Felix's event thread may hold the last one for a moment. */
  List<String> survivors() throws InterruptedException {
    assertThat(watched).isNotEmpty();
    for (int i = 0; i < ATTEMPTS && !alive().isEmpty(); i++) {
      System.gc();
      Thread.sleep(20);
    }
    return alive();
  }

  private List<String> alive() {
    return watched.stream()
        .map(WeakReference::get)
        .filter(Objects::nonNull)
        .map(Object::toString)
        .toList();
  }
}
