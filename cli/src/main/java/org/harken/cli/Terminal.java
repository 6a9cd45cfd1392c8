package org.harken.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import org.harken.cli.print.Screen;

/** The standard streams. Results go to {@link #out}, and all else to standard error. */
final class Terminal {
  private final InputStream in;
  private final Results results;
  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean outIsScreen;
  private final boolean errIsScreen;
  private final Set<String> hinted = ConcurrentHashMap.newKeySet();
  private volatile boolean traces;
  private volatile boolean outIsTaken;

  /**
   * Where one of the two outputs leads.
   *
   * @param isScreen whether it shows UTF-8 and follows escape codes
   * @param isPipe asked only after a write has failed
   */
  record Outlet(OutputStream stream, Charset charset, boolean isScreen, BooleanSupplier isPipe) {}

  Terminal(InputStream in, Outlet out, Outlet err) {
    this.in = in;
    results = new Results(out.stream(), out.isPipe());
    this.out = new PrintWriter(results, true, out.charset());
    this.err = new PrintWriter(err.stream(), true, err.charset());
    outIsScreen = out.isScreen();
    errIsScreen = err.isScreen();
  }

  InputStream in() {
    return in;
  }

  /** Sends the results to standard error from now on, if a file is to go to standard output. */
  void makeWayFor(Path file) {
    outIsTaken |= Set.of("/dev/stdout", "/dev/fd/1", "/proc/self/fd/1").contains(file.toString());
  }

  /** Returns where the results go. Each {@code println} flushes it. */
  PrintWriter out() {
    return outIsTaken ? err : out;
  }

  /** Writes bytes to standard output at once. A failure shows in {@link #flush}. */
  void write(byte[] bytes) {
    results.offer(bytes);
  }

  /** Sends on what was printed, and tells whether standard output still takes more. */
  boolean flush() {
    return !out.checkError() && results.isOpen();
  }

  /** Fails if results were lost for any reason but a reader that has had enough. */
  void finish() {
    out.flush();
    results.requireDelivered();
  }

  PrintWriter err() {
    return err;
  }

  boolean outIsScreen() {
    return outIsScreen;
  }

  boolean errIsScreen() {
    return errIsScreen;
  }

  void showTraces(boolean show) {
    traces = show;
  }

  /** Tells the user something that is no result. */
  void note(String message) {
    // On a screen, a progress bar or the compass may be standing on the line.
    err.println((errIsScreen ? Screen.WIPE : "") + oneLine(message));
  }

  /** Gives a piece of advice, once in a run. */
  void hint(String advice) {
    if (hinted.add(advice)) {
      note("harken: " + advice);
    }
  }

  void warn(String message) {
    note("harken: warning: " + message);
  }

  /** Explains a failure, and returns the exit status that it calls for. */
  int report(Throwable thrown) {
    Failure failure = Failure.of(thrown);
    note("harken: " + failure.message());
    if (traces) {
      thrown.printStackTrace(err);
    }
    return failure.status();
  }

  /** Starts to show the progress of a task of so many steps. */
  Progress progress(String task, long steps) {
    return new Progress(this, task, steps);
  }

  /** Keeps a file's name from breaking a line or sending commands to the screen. */
  static String oneLine(String text) {
    return Screen.oneLine(text);
  }
}
