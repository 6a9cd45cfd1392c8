package org.harken.assembly.stream;

/** Gathers a stream's frames into windows for the later stages. */
public interface Windows extends AutoCloseable {
  /** Starts again for frames of another layout, and returns the old ones that it still needed. */
  Frames restart(int nowAudible);

  /** Closes the later stages' processors. */
  @Override
  void close();
}
