package org.harken.testkit;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.harken.api.Model;
import org.harken.api.ModelLibrary;
import org.harken.api.SourceModel;
import org.harken.api.Stage;
import org.harken.api.Tensor;
import org.junit.jupiter.api.Test;

/** The tests of a {@link ModelLibrary}. */
public abstract class ModelLibraryContract extends PluginContract {
  /** Makes the tests. */
  protected ModelLibraryContract() {
    super(Stage.MODELS);
  }

  @Override
  protected abstract ModelLibrary plugin();

  /** Each model that it names loads, says what it is, and holds finite values. */
  @Test
  public void loadsEveryModelThatItNames() {
    assertFalse(plugin().models().isEmpty(), "a library needs a model");
    for (String name : plugin().models()) {
      Model model = plugin().load(name);
      String format = model.metadata().getOrDefault("format", "");
      assertFalse(format.isEmpty(), name + " must have a format in its metadata");
      assertDoesNotThrow(() -> model.requireFormat(format, Integer.MAX_VALUE));
      if (format.equals(SourceModel.FORMAT)) {
        assertDoesNotThrow(() -> new SourceModel(name, model));
      }
      Output.requireFinite(values(model));
    }
  }

  /** A name always means the same model, for Harken keeps stages that were prepared with it. */
  @Test
  public void givesTheSameModelEachTime() {
    ModelLibrary library = plugin();
    for (String name : library.models()) {
      Output.requireSame(values(library.load(name)), values(library.load(name)), "of " + name);
    }
  }

  private static List<float[]> values(Model model) {
    return model.tensors().values().stream().map(Tensor::values).toList();
  }
}
