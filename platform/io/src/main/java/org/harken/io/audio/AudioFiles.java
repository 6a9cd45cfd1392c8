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
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.harken.api.HarkenException;
import org.harken.io.Messages;

/** Finds the recordings in folders. */
public final class AudioFiles {
  private static final Pattern AUDIO_NAME =
      Pattern.compile(
          "(?is).*\\.(wave?|bwf|rf64|w64|flac|aif[fc]?|au|snd|caf|sph|wv|ape|tta"
              + "|mp[23]|og[gav]|opus|m4[abv]|mp4|aac|webm|mk[av]|wm[av]|asf|amr|e?ac3|ec3|dts|thd"
              + "|mov|qt|3g[p2a]|3gpp|avi|m2ts|m2t|m?ts|mpe?g|vob|mxf|flv|f4[av]|dv|nut|rm)");

  private AudioFiles() {}

  /**
   * Keeps files as given, and replaces each folder by the audio files in and below it, sorted.
   * There they are known by their endings, and hidden files and folders are left out.
   *
   * @throws HarkenException if a folder holds none
   */
  public static List<Path> expand(List<Path> paths) {
    return expand(paths, warning -> {});
  }

  /** Does the same, and tells how many other files each folder has. */
  public static List<Path> expand(List<Path> paths, Consumer<String> warnings) {
    List<Path> files = new ArrayList<>();
    for (Path path : paths) {
      files.addAll(Files.isDirectory(path) ? within(path, warnings) : List.of(path));
    }
    return files;
  }

  /** Tells whether a name ends as those of audio files do. */
  public static boolean isNamedAsAudio(Path file) {
    return AUDIO_NAME.matcher(file.toString()).matches();
  }

  static boolean isNamedAsRaw(String name) {
    return name.matches("(?is).*\\.(raw|pcm|bin)");
  }

  private static List<Path> within(Path folder, Consumer<String> warnings) {
    Search search = new Search(folder);
    try {
      Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, search);
    } catch (IOException e) {
      throw Messages.cannotRead(folder, e);
    }
    String passed = search.passed == 1 ? "1 file" : search.passed + " files";
    if (search.found.isEmpty()) {
      throw new HarkenException(
          "%s holds no audio files (.wav, .flac and the like) among its %s; name the files themselves"
              .formatted(folder, passed));
    }
    if (search.passed > 0) {
      warnings.accept(
          "passed over %s in %s, not named as audio or video".formatted(passed, folder));
    }
    return search.found.stream().sorted().toList();
  }

  private static final class Search extends SimpleFileVisitor<Path> {
    private final Path top;
    private final List<Path> found = new ArrayList<>();

    private int passed;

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
      } else if (!isHidden(file)) {
        passed++;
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
