package org.harken.lab.train;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.harken.api.HarkenException;
import org.harken.api.Model;
import org.harken.io.Messages;
import org.harken.io.Safetensors;

/**
 * The file in which an unfinished training keeps its model after each round.
 *
 * @param file beside the output
 * @param recipe all that decides the result; another training's file is refused
 */
record Checkpoint(Path file, String recipe) {
  private static final String RECIPE = "training.recipe";
  private static final String ROUNDS = "training.rounds";

  /** A model and how many rounds it has had. */
  record State(Model model, int rounds) {}

  Optional<State> load() {
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    Model model = Safetensors.read(file);
    String rounds = model.metadata().getOrDefault(ROUNDS, "");
    if (!recipe.equals(model.metadata().get(RECIPE)) || !rounds.matches("\\d{1,9}")) {
      throw new HarkenException(
          file
              + " is from an unfinished training with other options; repeat those to resume it, or delete it");
    }
    return Optional.of(new State(model, Integer.parseInt(rounds)));
  }

  void save(Model model, int rounds) {
    Safetensors.write(model.with(RECIPE, recipe).with(ROUNDS, String.valueOf(rounds)), file);
  }

  void delete() {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw Messages.cannotWrite(file, e);
    }
  }
}
