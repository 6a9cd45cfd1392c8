package org.harken.host;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The user's folder. It is polled, because file events are missed on network and shared drives. */
record Folder(Path path) {
  /** What changes when a file does. */
  record Stamp(FileTime modified, long size, @Nullable Object identity, boolean readable) {
    /** A link that leads nowhere, or a file that has just gone: reading it will say which. */
    static final Stamp UNKNOWN = new Stamp(FileTime.fromMillis(0), 0, null, false);
  }

  /** Returns the jars, without the hidden files that editors, rsync and macOS leave. */
  Map<Path, Stamp> list() throws IOException {
    Map<Path, Stamp> jars = new TreeMap<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(path, "[!.]*.[jJ][aA][rR]")) {
      files.forEach(jar -> jars.put(jar, stamp(jar)));
    } catch (DirectoryIteratorException e) {
      throw e.getCause();
    }
    return jars;
  }

  private static Stamp stamp(Path jar) {
    try {
      BasicFileAttributes file = Files.readAttributes(jar, BasicFileAttributes.class);
      return new Stamp(file.lastModifiedTime(), file.size(), file.fileKey(), Files.isReadable(jar));
    } catch (IOException e) {
      return Stamp.UNKNOWN;
    }
  }
}
