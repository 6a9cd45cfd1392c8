package org.harken.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.harken.io.Mutations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsFileTest {
  private static final String TEXT =
      "\ufeff# mine\r\n\r\n Fusion = paper \r\nlocaliser.model=\"C:\\users\\new=1.safetensors\"\r\na=";

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aFileFromWindowsKeepsItsOrderAndItsBackslashes(String charset) throws IOException {
    assertThat(read(TEXT.getBytes(charset)))
        .containsExactly(
            Map.entry("fusion", "paper"),
            Map.entry("localiser.model", "C:\\users\\new=1.safetensors"),
            Map.entry("a", ""));
  }

  @ParameterizedTest
  @CsvSource({
    "a=1//A=2, line 3: a is set twice",
    "a=1/fusion paper, line 2: 'fusion paper' is no setting",
    "=1, line 1: '=1' is no setting"
  })
  void aLineThatWouldBeLostIsAnError(String text, String message) {
    assertThatThrownBy(() -> read(text.replace('/', '\n').getBytes(StandardCharsets.UTF_8)))
        .hasMessageStartingWith("my.properties, " + message);
  }

  @Test
  void damageEndsInSettingsOrOurError() {
    Mutations.check(TEXT.getBytes(StandardCharsets.UTF_8), 3000, SettingsFileTest::read);
  }

  private static Map<String, String> read(byte[] bytes) {
    return SettingsFile.read(new ByteArrayInputStream(bytes), "my.properties");
  }
}
