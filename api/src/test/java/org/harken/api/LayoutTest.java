package org.harken.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class LayoutTest {
  private static final Layout JOINED = Layout.NONE.withCues("wide", 34).withCues("narrow", 2);

  @Test
  void cuesStartWhereThoseBeforeThemEnd() {
    assertThat(JOINED.firstCue("wide")).isZero();
    assertThat(JOINED.firstCue("narrow")).isEqualTo(34);
  }

  @Test
  void missingCuesAreBlamedOnTheCueStage() {
    assertThatThrownBy(() -> JOINED.firstCue("other"))
        .isInstanceOfSatisfying(
            MismatchException.class, e -> assertThat(e.earlier()).isEqualTo(Stage.CUES))
        .hasMessageContaining("other");
  }
}
