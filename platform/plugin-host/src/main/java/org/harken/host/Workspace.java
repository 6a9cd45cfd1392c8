package org.harken.host;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.harken.api.HarkenException;

/** A temporary folder that only this user can read. */
record Workspace(Path folder) {
  static Workspace create() {
    try {
      return new Workspace(Files.createTempDirectory("harken-plugins"));
    } catch (IOException e) {
      throw new HarkenException(
          "plugins need a temporary folder (" + e + "); set java.io.tmpdir to a writable one", e);
    }
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  /** Removes all that can be removed: a file that is left over is no reason to fail. */
  void remove() {
    remove(folder.toFile());
  }

  private static void remove(File file) {
    File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
    if (children != null) {
      Arrays.stream(children).forEach(Workspace::remove);
    }
    if (!file.delete()) {
      file.deleteOnExit();
    }
  }
}
