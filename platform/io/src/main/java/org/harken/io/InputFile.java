package org.harken.io;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.harken.api.HarkenException;

/** Opens files, named pipes and devices alike. */
public final class InputFile {
  private InputFile() {}

  /** Returns a buffered stream, or throws an error that names the file and the cause. */
  public static InputStream open(Path file) {
    if (Files.isDirectory(file)) {
      throw new HarkenException(file + " is a folder; name a file");
    }
    try {
      // The streams of Files seek to learn what is available, and a pipe refuses that.
      boolean pipe = Files.isReadable(file) && !Files.isRegularFile(file);
      return new BufferedInputStream(
          pipe ? new FileInputStream(file.toFile()) : Files.newInputStream(file));
    } catch (IOException e) {
      throw Messages.cannotRead(file, e);
    }
  }
}
