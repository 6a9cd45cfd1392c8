package org.harken.lab.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class PageTest {
  @Test
  void textStaysTextWhereverItGoes() {
    String name = "<i>&\"%s'";
    String page =
        new Page(name)
            .paragraph(name)
            .section(name, Html.table(List.of(name), List.of(List.of(name))))
            .toString();
    assertThat(page.split("&lt;i&gt;&amp;&quot;%s&#39;", -1)).hasSize(7);
    assertThat(page).doesNotContain("<i>");
  }

  @Test
  void ticksAreRoundNumbersWithinTheAxis() {
    assertThat(Axis.linear("", -0.25, 0.95).ticks())
        .extracting(Axis.Tick::label)
        .containsExactly("-0.2", "0", "0.2", "0.4", "0.6", "0.8");
  }
}
