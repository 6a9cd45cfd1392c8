package org.harken.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.harken.api.HarkenException;
import org.jspecify.annotations.Nullable;

/** Words for the one-line errors about files. */
public final class Messages {
  private static final int LONGEST_EXCERPT = 120;

  private Messages() {}

  /** Returns the error for a file that the system would not let us read. */
  public static HarkenException cannotRead(Object name, IOException cause) {
    return new HarkenException(
        cause instanceof NoSuchFileException
            ? name + " does not exist; check the path"
            : name + " can't be read: " + reason(cause),
        cause);
  }

  /** Returns the error for a file that the system would not let us write. */
  public static HarkenException cannotWrite(Object name, IOException cause) {
    return new HarkenException(name + " can't be written: " + reason(cause), cause);
  }

  /** Returns the error for a file whose contents contradict its format. */
  public static HarkenException damaged(String name, String reason) {
    return new HarkenException(name + " is damaged: " + reason + "; get or make a new copy");
  }

  /** Returns the error for a file that may well be valid, in a form that we don't read. */
  public static HarkenException unsupported(String name, String form, String cure) {
    return new HarkenException(name + " is in a form that is not supported: " + form + "; " + cure);
  }

  /** Makes text from inside a file fit for a message: short, on one line, no terminal codes. */
  public static String excerpt(@Nullable String text) {
    String whole = String.valueOf(text);
    String start =
        whole.length() > LONGEST_EXCERPT ? whole.substring(0, LONGEST_EXCERPT) + "..." : whole;
    return start.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
  }

  private static String reason(IOException cause) {
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof NoSuchFileException) {
      return "its folder does not exist";
    }
    String reason = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
    return reason == null ? cause.getClass().getSimpleName() : excerpt(reason);
  }
}
