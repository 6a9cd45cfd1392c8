package org.harken.io.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvWriterTest {
  private final StringBuilder out = new StringBuilder();
  private final CsvWriter csv = new CsvWriter(out);

  @Test
  void numbersStayNumbersAndTextIsQuoted() {
    csv.row("a \"b\", c", -30.5, -2, 1e-5f, new BigDecimal("0.50"), null, Double.NaN, true);
    assertThat(out).hasToString("\"a \"\"b\"\", c\",-30.5,-2,0.000010,0.50,,,true\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+1", "-30deg.wav", "@SUM(A1)", " =1"})
  void textThatCouldBeAFormulaIsMarkedAsText(String text) {
    csv.row(List.of(text));
    assertThat(out).hasToString("'" + text + "\n");
  }

  @Test
  void aFormulaCannotHideBehindAnotherSeparator() {
    csv.row("a;=1\t=2", "a-b=c");
    assertThat(out).hasToString("a;'=1\t'=2,a-b=c\n");
  }
}
