package org.harken.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.harken.api.Ears;
import org.harken.io.Messages;
import org.harken.io.audio.WavWriter;

/**
 * The files of {@code --extract} for each source: for out.wav, out-1.wav or out-ann.wav and so on.
 */
final class SourceFiles implements AutoCloseable {
  private static final Pattern NUMBERED = Pattern.compile("-(\\d{1,9})(\\.\\w+)?$");

  private final Path pattern;
  private final int rate;
  private final Map<String, WavWriter> writers = new TreeMap<>();

  SourceFiles(Path pattern, int rate) {
    this.pattern = pattern;
    this.rate = rate;
  }

  static Path of(Path pattern, String source) {
    return pattern.resolveSibling(
        String.valueOf(pattern.getFileName())
            .replaceFirst("(\\.\\w+)?$", "-" + Matcher.quoteReplacement(source) + "$1"));
  }

  /** Tells whether some source would be written to a file. */
  static boolean includes(Path pattern, Path file) {
    Matcher number = NUMBERED.matcher(String.valueOf(file.getFileName()));
    return number.find()
        && place(of(pattern, String.valueOf(Integer.parseInt(number.group(1)))))
            .equals(place(file));
  }

  /** Returns the files of the pattern that are there already. */
  static List<Path> existing(Path pattern) {
    try (Stream<Path> files = Files.list(place(pattern).resolveSibling("."))) {
      return files
          .map(file -> pattern.resolveSibling(file.getFileName()))
          .filter(file -> includes(pattern, file))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw Messages.cannotWrite(pattern, e);
    }
  }

  static Path place(Path file) {
    return file.toAbsolutePath().normalize();
  }

  Consumer<Ears> open(String source) {
    WavWriter wav = new WavWriter(of(pattern, source), rate);
    writers.put(source, wav);
    return wav::append;
  }

  /**
   * Keeps a source's file, and returns it. Those that are not kept were impressions that did not
   * last.
   */
  Path commit(String source) {
    Objects.requireNonNull(writers.get(source)).commit();
    return of(pattern, source);
  }

  void commitAll() {
    writers.values().forEach(WavWriter::commit);
  }

  @Override
  public void close() {
    writers.values().forEach(WavWriter::close);
  }
}
