package org.harken.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.InaccessibleObjectException;
import java.nio.charset.StandardCharsets;

/** This process's standard streams, as bin/harken describes them in system properties. */
final class ProcessStreams {
  private ProcessStreams() {}

  static Terminal terminal() {
    // Java can't tell which single stream is a terminal, so the launcher does.
    String screens = System.getProperty("harken.terminal", hasScreen() ? "out,err" : "");
    PrintStream err =
        new PrintStream(new FileOutputStream(standardError()), true, StandardCharsets.UTF_8);
    // What a plugin or a library prints is no result.
    System.setOut(err);
    System.setErr(err);
    return new Terminal(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        err,
        screens.contains("out"),
        screens.contains("err"));
  }

  /** Windows consoles may not show UTF-8 or follow escape codes, so they get plain lines. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasScreen() {
    return System.console() != null && System.getenv("TERM") != null;
  }

  /** The launcher filters descriptor 2, and passes the user's standard error under another. */
  private static FileDescriptor standardError() {
    Integer number = Integer.getInteger("harken.stderr");
    if (number == null) {
      return FileDescriptor.err;
    }
    try {
      // Opening /dev/fd/9 would lose the position in a file that standard output shares.
      Constructor<FileDescriptor> ofNumber = FileDescriptor.class.getDeclaredConstructor(int.class);
      ofNumber.setAccessible(true);
      return ofNumber.newInstance(number);
    } catch (ReflectiveOperationException | InaccessibleObjectException e) {
      // The filter passes on all of Harken's lines too, only a moment later.
      return FileDescriptor.err;
    }
  }
}
