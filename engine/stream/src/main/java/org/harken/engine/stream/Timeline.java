package org.harken.engine.stream;

import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** A value that changes as a stream comes in, and is asked for when its frames are judged. */
final class Timeline<T> {
  /** Longer than any frame can wait for that. */
  private static final double KEPT_SECONDS = 120;

  private final NavigableMap<Double, T> changes = new TreeMap<>();

  Timeline(T first) {
    changes.put(Double.NEGATIVE_INFINITY, first);
  }

  /** Sets the value from a time in seconds on. */
  void set(double from, T value) {
    if (!value.equals(at(from))) {
      changes.put(from, value);
      changes.headMap(Objects.requireNonNull(changes.floorKey(from - KEPT_SECONDS))).clear();
    }
  }

  T at(double seconds) {
    return Objects.requireNonNull(changes.floorEntry(seconds)).getValue();
  }
}
