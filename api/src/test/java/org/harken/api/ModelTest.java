package org.harken.api;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelTest {
  private static final Layout LAYOUT = Layout.of(16000, List.of(100.0, 1000.0), 320, 160);

  private final Model model =
      Model.of("kind-a", 2, LAYOUT, Map.of("w", Tensor.of(new float[] {1, Float.NaN}, 1, 2)));

  @Test
  void anotherKindANewerVersionAndAnotherFrontEndAreToldApart() {
    assertThatThrownBy(() -> model.requireFormat("kind-b", 2))
        .hasMessageContaining("is a kind-a model");
    assertThatThrownBy(() -> model.requireFormat("kind-a", 1))
        .hasMessageContaining("use a newer Harken");
    assertThatThrownBy(() -> model.requireFrontend(Layout.of(8000, LAYOUT.centres(), 160, 80)))
        .isInstanceOf(MismatchException.class)
        .hasMessageContaining("another front end");
  }

  @Test
  void aMissingMisshapenOrNanTensorIsDamage() {
    assertThatThrownBy(() -> model.tensor("v", 2))
        .hasMessageContaining("damaged: it has no tensor v");
    assertThatThrownBy(() -> model.tensor("w", 2, Model.ANY))
        .hasMessageContaining("[1, 2], not [2, any]");
    assertThatThrownBy(() -> model.tensor("w", 1, 2)).hasMessageContaining("w holds NaN");
  }

  @ParameterizedTest
  @ValueSource(strings = {"11", "-1", "2.5", "NaN", "", "5f", "99999999999"})
  void aParameterRefusesWhatIsOutsideItsRange(String value) {
    Parameter rounds = Parameter.integer("rounds", "", 5, 0, 10, "");
    assertThatThrownBy(() -> rounds.check(value))
        .isInstanceOf(SettingException.class)
        .hasMessageContaining("whole numbers 0 to 10");
  }
}
