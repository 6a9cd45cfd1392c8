package org.harken.io.audio;

import java.io.IOException;
import java.util.Optional;

/** Turns the bytes of one format into samples. */
interface Decoder {
  int rate();

  int channels();

  /** Returns the next samples, indexed [channel][time], or nothing at the end. */
  Optional<float[][]> next() throws IOException;

  /** Returns how many samples are missing before the next ones. Ask before each {@link #next}. */
  default long takeGap() throws IOException {
    return 0;
  }

  /** After the end, returns what was wrong with it, to follow the file's name in a warning. */
  Optional<String> flaw();

  /** Releases anything that the decoder itself started. */
  default void close() {}
}
