package org.harken;

import java.nio.file.Path;
import org.harken.api.SourceModel;
import org.harken.io.Safetensors;

/** Keeps source models in safetensors files, which the commands read too. */
public final class ModelFiles {
  private ModelFiles() {}

  /** Writes a model, whole or not at all. */
  public static void save(SourceModel source, Path file) {
    Safetensors.write(source.model(), file);
  }

  /**
   * Reads a model.
   *
   * @throws org.harken.api.HarkenException if the file can't be read, or holds no source model
   */
  public static SourceModel load(Path file) {
    return new SourceModel(file.toString(), Safetensors.read(file));
  }
}
