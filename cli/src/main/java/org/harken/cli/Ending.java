package org.harken.cli;

/** What must happen once when a stream ends, be it by its last sample, an error or Ctrl-C. */
final class Ending implements AutoCloseable {
  private static final long PATIENCE_MILLIS = 2000;

  private final Terminal terminal;
  private final Runnable save;
  private final Runnable lastWords;
  private final Thread onSignal = new Thread(this::interrupt, "harken-ending");
  private volatile boolean begun;

  /** Takes what writes the files, and what finishes standard output. */
  Ending(Terminal terminal, Runnable save, Runnable lastWords) {
    this.terminal = terminal;
    this.save = save;
    this.lastWords = lastWords;
    Runtime.getRuntime().addShutdownHook(onSignal);
  }

  boolean hasBegun() {
    return begun;
  }

  @Override
  public void close() {
    try {
      saveOnce();
      lastWords.run();
    } finally {
      try {
        Runtime.getRuntime().removeShutdownHook(onSignal);
      } catch (IllegalStateException shuttingDown) {
        // Ctrl-C also ended the program that fed the pipe, and the hook is running.
      }
    }
  }

  private synchronized void saveOnce() {
    if (!begun) {
      begun = true;
      save.run();
    }
  }

  private void interrupt() {
    // A reader that has stopped reading must not keep the process alive.
    Thread speaker = new Thread(lastWords);
    speaker.start();
    try {
      saveOnce();
    } catch (RuntimeException e) {
      terminal.report(e);
    }
    try {
      speaker.join(PATIENCE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
