package org.harken.lab.train;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.harken.api.HarkenException;
import org.harken.api.Model;
import org.harken.api.Tensor;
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

  private static final String MEAN = "training.mean.";

  Optional<TrainingState> load() {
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
    Map<String, Tensor> latest = new HashMap<>();
    Map<String, Tensor> mean = new HashMap<>();
    model
        .tensors()
        .forEach(
            (name, tensor) ->
                (name.startsWith(MEAN) ? mean : latest).put(name.replace(MEAN, ""), tensor));
    Map<String, String> metadata = new HashMap<>(model.metadata());
    metadata.keySet().removeAll(List.of(RECIPE, ROUNDS));
    return Optional.of(
        new TrainingState(
            new Model(model.origin(), metadata, latest),
            new Model(model.origin(), metadata, mean),
            Integer.parseInt(rounds)));
  }

  void save(TrainingState state) {
    Model latest = state.latest();
    Map<String, Tensor> tensors = new HashMap<>(latest.tensors());
    state.mean().tensors().forEach((name, tensor) -> tensors.put(MEAN + name, tensor));
    Model both = new Model(latest.origin(), latest.metadata(), tensors);
    Safetensors.write(both.with(RECIPE, recipe).with(ROUNDS, String.valueOf(state.rounds())), file);
  }

  void delete() {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw Messages.cannotWrite(file, e);
    }
  }
}
