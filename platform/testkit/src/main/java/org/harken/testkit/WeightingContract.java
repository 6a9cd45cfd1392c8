package org.harken.testkit;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.harken.api.Blueprint;
import org.harken.api.Enrolment;
import org.harken.api.Expectation;
import org.harken.api.Ratemap;
import org.harken.api.SourceModel;
import org.harken.api.Stage;
import org.harken.api.Tensor;
import org.harken.api.Weighting;
import org.harken.api.WeightingPlugin;
import org.harken.api.Weights;
import org.junit.jupiter.api.Test;

/** The tests of a {@link WeightingPlugin}, on source models that it enrols itself. */
public abstract class WeightingContract extends StageContract<Weighting> {
  private final Map<SourceModel.Kind, SourceModel> sources = new EnumMap<>(SourceModel.Kind.class);

  private record Clips(List<Ratemap> inOneRoom, SourceModel.Kind kind, long seed)
      implements Enrolment {
    @Override
    public List<Ratemap> inManyRooms() {
      return inOneRoom;
    }
  }

  /** Makes the tests. */
  protected WeightingContract() {
    super(Stage.WEIGHTING);
  }

  @Override
  protected abstract WeightingPlugin plugin();

  /** Returns a target or a background: by default one that the plugin enrols from noise. */
  protected SourceModel source(SourceModel.Kind kind) {
    Random seeds = new Random(kind.toString().hashCode());
    List<Ratemap> clips =
        seeds.longs(8).mapToObj(seed -> Scene.noise(layout(), seed).window().ratemap()).toList();
    Map<String, Tensor> tensors = plugin().enrol(setup(), new Clips(clips, kind, 1));
    return SourceModel.of(kind.toString(), kind, layout(), tensors);
  }

  /** It accepts what it enrolled, under names that leave room for other weightings' tensors. */
  @Test
  public void enrolsUnderItsOwnName() {
    SourceModel source = source(SourceModel.Kind.SPEECH);
    assertDoesNotThrow(() -> plugin().check(setup(), source));
    String prefix = plugin().name() + ".";
    for (String tensor : source.model().tensors().keySet()) {
      assertTrue(tensor.startsWith(prefix), "the tensor " + tensor + " must start with " + prefix);
    }
  }

  @Override
  Scene staged(Scene scene) {
    return scene.with(
        sources.computeIfAbsent(SourceModel.Kind.SPEECH, this::source),
        sources.computeIfAbsent(SourceModel.Kind.ANYTHING, this::source));
  }

  @Override
  List<float[]> process(Blueprint<Weighting> blueprint, Weighting weighting, Scene piece) {
    announce(weighting, piece);
    Weights weights = weighting.weigh(piece.window(), piece.ones(), Expectation::start);
    List<float[]> rows = Output.rows(weights.values(), piece);
    Output.requireBetween(0, 1 + Output.TOLERANCE, rows);
    return rows;
  }
}
