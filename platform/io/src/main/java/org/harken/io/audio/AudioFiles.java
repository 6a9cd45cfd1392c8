package org.harken.io.audio;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.harken.api.HarkenException;
import org.harken.io.Messages;

/** Finds the recordings in folders. */
public final class AudioFiles {
  private static final Pattern AUDIO_NAME =
      Pattern.compile(
          "(?is).*\\.(wave?|bwf|rf64|w64|flac|aif[fc]?|au|snd|caf|sph|wv"
              + "|mp3|og[ga]|opus|m4a|mp4|aac|webm|mka|wma)");

  private AudioFiles() {}

  /**
   * Keeps files as given, and replaces each folder by the audio files in and below it, sorted.
   * There they are known by their endings, and hidden files and folders are left out.
   *
   * @throws HarkenException if a folder holds none
   */
  public static List<Path> expand(List<Path> paths) {
    List<Path> files = new ArrayList<>();
    for (Path path : paths) {
      files.addAll(Files.isDirectory(path) ? within(path) : List.of(path));
    }
    return files;
  }

  /** Tells whether a name ends as those of audio files do. */
  public static boolean isNamedAsAudio(Path file) {
    return AUDIO_NAME.matcher(file.toString()).matches();
  }

  private static List<Path> within(Path folder) {
    Search search = new Search(folder);
    try {
      Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, search);
    } catch (IOException e) {
      throw Messages.cannotRead(folder, e);
    }
    if (search.found.isEmpty()) {
      throw new HarkenException(
          folder + " holds no audio files (.wav, .flac and the like); name the files themselves");
    }
    return search.found.stream().sorted().toList();
  }

  private static final class Search extends SimpleFileVisitor<Path> {
    private final Path top;
    private final List<Path> found = new ArrayList<>();

    Search(Path top) {
      this.top = top;
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
      return isHidden(folder) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
      // A pipe would wait for ever. A broken link is kept, so that reading it reports it.
      if (!isHidden(file) && !attributes.isOther() && isNamedAsAudio(file)) {
        found.add(file);
      }
      return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException cause) {
      if (isHidden(file) || cause instanceof FileSystemLoopException) {
        return FileVisitResult.CONTINUE;
      }
      throw Messages.cannotRead(file, cause);
    }

    private boolean isHidden(Path path) {
      return !path.equals(top) && String.valueOf(path.getFileName()).startsWith(".");
    }
  }
}
