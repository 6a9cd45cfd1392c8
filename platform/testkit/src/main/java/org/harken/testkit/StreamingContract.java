package org.harken.testkit;

import java.util.ArrayList;
import java.util.List;
import org.harken.api.Blueprint;
import org.harken.api.Layout;
import org.harken.api.Stage;
import org.junit.jupiter.api.Test;

/**
 * What Harken expects of the stages up to the posteriors, which take a stream in blocks.
 *
 * @param <P> the kind of processor
 */
public abstract class StreamingContract<P> extends StageContract<P> {
  StreamingContract(Stage stage) {
    super(stage);
  }

  /** Blocks of any size, empty ones too, give what the whole gives, in arrays of their own. */
  @Test
  public void doesNotDependOnBlockSize() {
    Blueprint<P> blueprint = prepare();
    Scene scene = noise(blueprint, 1);
    Layout layout = scene.layout();
    int[] sizes = {0, 1, 7, layout.hop(), 0, layout.frameLength() + 1, 5 * layout.hop() - 3};
    List<Scene> blocks = new ArrayList<>();
    for (int from = 0; from < scene.ears().length(); ) {
      int to = Math.min(from + sizes[blocks.size() % sizes.length], scene.ears().length());
      blocks.add(scene.slice(from, to));
      from = to;
    }
    P processor = blueprint.open();
    List<float[]> split = new ArrayList<>();
    List<float[]> asGiven = new ArrayList<>();
    for (Scene block : blocks) {
      List<float[]> rows = process(blueprint, processor, block);
      split.addAll(rows);
      rows.forEach(row -> asGiven.add(row.clone()));
    }
    Output.requireSame(asGiven, split, "changed later; Harken keeps it, so reuse no array");
    Output.requireSame(stream(blueprint, List.of(scene)), split, "in small blocks");
  }
}
