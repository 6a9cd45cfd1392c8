package org.harken.integration;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Array;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.harken.Harken;
import org.harken.api.Belief;
import org.harken.api.Ears;
import org.harken.api.HarkenException;
import org.harken.api.Plugin;
import org.harken.api.Stage;
import org.harken.api.Tracks;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Whichever stage goes wrong, the error names that stage's plugin and no other. */
class FaultyPluginTest {
  private static final Ears SOUND = Sounds.from(30, 2);

  private static void assertNamed(Stage stage, UnaryOperator<Object> fault, String cause) {
    Plugin faulty = new Twin(stage, "faulty", fault).plugin();
    try (Harken harken =
        Harken.builder().config("paper").plugin(faulty).set(stage.toString(), "faulty").build()) {
      assertThatThrownBy(() -> harken.locate(SOUND, Sounds.RATE))
          .isInstanceOf(HarkenException.class)
          .hasMessageStartingWith("the " + stage + " plugin 'faulty'")
          .hasMessageContaining(cause);
    }
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"MODELS", "VOICE", "EXTRACTOR"})
  void oneThatThrowsIsNamed(Stage stage) {
    assertNamed(
        stage,
        output -> {
          throw new IllegalStateException("oops");
        },
        "oops");
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"MODELS", "VOICE", "EXTRACTOR"})
  void oneThatGivesNaNIsNamed(Stage stage) {
    assertNamed(stage, output -> withArrays(output, FaultyPluginTest::poisoned), "NaN");
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"MODELS", "VOICE", "EXTRACTOR"})
  void oneThatGivesAWrongShapeIsNamed(Stage stage) {
    UnaryOperator<Object> emptied = array -> Array.newInstance(array.getClass().componentType(), 0);
    assertNamed(stage, output -> withArrays(output, emptied), "wrong shape");
  }

  private static Object poisoned(Object array) {
    if (array instanceof Object[] rows) {
      Arrays.setAll(rows, i -> poisoned(rows[i]));
    } else if (Array.getLength(array) > 0) {
      Array.setFloat(array, 0, Float.NaN);
    }
    return array;
  }

  /** Every stage's output is a record of arrays, or holds one; this changes each array. */
  private static Object withArrays(Object output, UnaryOperator<Object> change) {
    if (output instanceof Tracks tracks) {
      return new Tracks(true, (Belief) withArrays(tracks.belief(), change), Map.of());
    }
    try {
      List<Object> parts = new ArrayList<>();
      for (RecordComponent component : output.getClass().getRecordComponents()) {
        Object part = component.getAccessor().invoke(output);
        parts.add(component.getType().isArray() ? change.apply(part) : part);
      }
      return output.getClass().getConstructors()[0].newInstance(parts.toArray());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("not a record of arrays", e);
    }
  }
}
