package org.harken.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.harken.Observation;
import org.harken.api.Layout;
import org.harken.api.SettingException;
import org.harken.api.Window;
import org.harken.io.Messages;
import org.harken.io.NpyWriter;
import org.harken.io.OutputFile;

/** The .npy files of one recording, written window by window. */
final class FeatureFiles implements AutoCloseable {
  private final Path folder;
  private final List<Path> inputs;
  private final List<String> targets;
  private final List<NpyWriter> all = new ArrayList<>();
  private final NpyWriter cues;
  private final NpyWriter ratemap;
  private final Optional<NpyWriter> posteriors;
  private long frames;
  private final List<NpyWriter> weights = new ArrayList<>();

  /** With no targets, only the cues and the ratemap are written. */
  FeatureFiles(Path folder, List<Path> inputs, Layout layout, List<String> targets) {
    this.folder = folder;
    this.inputs = inputs;
    this.targets = targets;
    makeFolder(folder);
    try {
      cues = open("cues", layout.bands(), layout.cueCount());
      ratemap = open("ratemap", layout.bands());
      posteriors =
          targets.isEmpty()
              ? Optional.empty()
              : Optional.of(open("posteriors", layout.bands(), layout.grid().size()));
      for (int number = 1; number <= targets.size(); number++) {
        weights.add(open(number == 1 ? "weights" : "weights-" + number, layout.bands()));
      }
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  void add(Observation seen) {
    int target = targets.indexOf(seen.answer().target());
    if (target >= 0) {
      Arrays.stream(seen.weights().values()).forEach(weights.get(target)::append);
    }
    // All targets share the rest.
    if (seen.firstFrame() >= frames) {
      Window window = seen.window();
      frames = seen.firstFrame() + window.frames();
      Arrays.stream(window.cues().values()).flatMap(Arrays::stream).forEach(cues::append);
      Arrays.stream(window.ratemap().values()).forEach(ratemap::append);
      posteriors.ifPresent(
          file ->
              Arrays.stream(window.posteriors().values())
                  .flatMap(Arrays::stream)
                  .map(FeatureFiles::probabilities)
                  .forEach(file::append));
    }
  }

  void commit() {
    all.forEach(NpyWriter::commit);
  }

  @Override
  public void close() {
    all.forEach(NpyWriter::close);
  }

  NpyWriter open(String name, int... frameShape) {
    Path file = folder.resolve(name + ".npy");
    OutputFile.requireDistinct(file, inputs);
    NpyWriter writer = new NpyWriter(file, frameShape);
    all.add(writer);
    return writer;
  }

  static void makeFolder(Path folder) {
    if (Files.isDirectory(folder)) {
      return;
    }
    if (Files.exists(folder)) {
      throw new SettingException(folder + " is a file; --out takes a folder");
    }
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw Messages.cannotWrite(folder, e);
    }
  }

  static float[] probabilities(float[] logs) {
    float[] probabilities = new float[logs.length];
    for (int i = 0; i < logs.length; i++) {
      probabilities[i] = (float) Math.exp(logs[i]);
    }
    return probabilities;
  }
}
