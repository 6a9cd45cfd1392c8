package org.harken.engine.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.harken.api.Belief;
import org.harken.api.SettingException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PriorTest {
  /** As likely at 30° as at its mirror image, 150°. */
  private static Belief torn(double presence) {
    double[] chances = new double[72];
    chances[6] = 0.5;
    chances[30] = 0.5;
    return new Belief(chances, presence);
  }

  @ParameterizedTest
  @CsvSource({
    "anywhere, 0.5",
    "mostly-front, 0.8",
    "Front, 1",
    "-30:60, 1",
    "300:60, 1",
    "60:-30, 0",
    "0:360, 0.5",
    "-180:180, 0.5",
    "31:31, 1",
    "29.5 : 150, 0.5"
  })
  void theChanceOfTheFrontFollowsBayesRule(String text, double front) {
    assertThat(Prior.parse(text).applyTo(torn(1)).probabilities()[6])
        .isCloseTo(front, within(1e-9));
  }

  @Test
  void aSoundThatFitsEitherHalfIsAsLikelyPresentAsBefore() {
    assertThat(Prior.parse("mostly-front").applyTo(torn(0.3)).presence())
        .isCloseTo(0.3, within(1e-9));
  }

  @Test
  void aSoundOutsideTheSectorIsNotTheTarget() {
    assertThat(Prior.parse("-90:-10").applyTo(torn(0.99)).isPresent()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "left", "10", "10:", "1:2:3", "NaN:4"})
  void anythingElseListsTheForms(String text) {
    assertThatThrownBy(() -> Prior.parse(text))
        .isInstanceOf(SettingException.class)
        .hasMessageContaining("FROM:TO");
  }
}
