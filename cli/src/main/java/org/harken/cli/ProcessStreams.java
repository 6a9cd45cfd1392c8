package org.harken.cli;

import java.io.Console;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.InaccessibleObjectException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** This process's standard streams, as bin/harken describes them in system properties. */
final class ProcessStreams {
  private static final boolean WINDOWS = File.separatorChar == '\\';

  private ProcessStreams() {}

  static Terminal terminal() {
    // Java can't tell which single stream is a terminal, so the launcher does.
    String screens = System.getProperty("harken.terminal", hasScreen() ? "out,err" : "");
    PrintStream err =
        new PrintStream(new FileOutputStream(standardError()), true, charset("stderr"));
    // What a plugin or a library prints is no result.
    System.setOut(err);
    System.setErr(err);
    FileOutputStream out = new FileOutputStream(FileDescriptor.out);
    return new Terminal(
        System.in,
        new Terminal.Outlet(out, charset("stdout"), screens.contains("out"), () -> isPipe(out)),
        new Terminal.Outlet(err, charset("stderr"), screens.contains("err"), () -> false));
  }

  /** A Windows console shows its own code page. Files and pipes get UTF-8 everywhere. */
  @SuppressWarnings("SystemConsoleNull")
  private static Charset charset(String stream) {
    // Java 17 sets this for a console alone. Later ones tell only through the console itself.
    String page = System.getProperty("sun." + stream + ".encoding");
    Console console = System.console();
    if (WINDOWS && page != null && Charset.isSupported(page)) {
      return Charset.forName(page);
    }
    // Java 22 to 24 claim a console even for a pipe.
    int java = Runtime.version().feature();
    return WINDOWS && console != null && (java < 22 || java > 24)
        ? console.charset()
        : StandardCharsets.UTF_8;
  }

  /** Java gives no error number, and the system's words come in any language. */
  private static boolean isPipe(FileOutputStream out) {
    try {
      if (WINDOWS) {
        out.getFD().sync();
      } else {
        out.getChannel().position();
      }
      return false;
    } catch (IOException closedOrUnseekable) {
      return true;
    }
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
