package org.harken.io;

/** Names things after their files. */
public final class FileNames {
  private FileNames() {}

  /** Returns a file's name with no folder and no ending. */
  public static String stem(String path) {
    return path.replaceAll("(?s).*[/\\\\]|(?<=[^/\\\\])\\.\\w+$", "");
  }
}
