package org.harken.cli;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.harken.api.Ears;
import org.harken.io.audio.WavWriter;

/** The files of {@code locate --all --extract}: for out.wav, out-1.wav, out-2.wav and so on. */
final class SourceFiles implements AutoCloseable {
  private final Path pattern;
  private final int rate;
  private final Consumer<Path> check;
  private final Map<Integer, WavWriter> writers = new TreeMap<>();

  /** Takes a check that refuses a file which must not be replaced. */
  SourceFiles(Path pattern, int rate, Consumer<Path> check) {
    this.pattern = pattern;
    this.rate = rate;
    this.check = check;
  }

  Consumer<Ears> open(int source) {
    String name =
        String.valueOf(pattern.getFileName()).replaceFirst("(\\.\\w+)?$", "-" + source + "$1");
    Path file = pattern.resolveSibling(name);
    check.accept(file);
    WavWriter wav = new WavWriter(file, rate);
    writers.put(source, wav);
    return wav::append;
  }

  /** Keeps a source's file. Those that are not kept were impressions that did not last. */
  void commit(int source) {
    Objects.requireNonNull(writers.get(source)).commit();
  }

  @Override
  public void close() {
    writers.values().forEach(WavWriter::close);
  }
}
