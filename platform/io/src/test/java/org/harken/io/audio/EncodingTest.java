package org.harken.io.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingTest {
  @ParameterizedTest
  @CsvSource({
    "S16_LE, 00c0",
    "U16_BE, 4000",
    "S24_LE, 0000c000",
    "S24_LE, 0000c0ff",
    "S24_BE, 00c00000",
    "S24_3LE, 0000c0",
    "s24le, 0000c0",
    "U24_3BE, 400000",
    "S20_3LE, 00000c",
    "S18_3BE, 030000",
    "U32_LE, 00000040",
    "FLOAT_LE, 000000bf",
    "FLOAT64_BE, bfe0000000000000",
    "s64le, 00000000000000c0",
    "S16, 00c0"
  })
  void eachSpellsMinusAHalf(String name, String hex) {
    try (AudioInput input = raw(HexFormat.of().parseHex(hex), name, Sounds::unexpected)) {
      assertThat(input.next().orElseThrow()[0]).containsExactly(-0.5f);
    }
  }

  @ParameterizedTest
  @CsvSource({"S24_LE, false", "s32le, true", "s16le, true", "S24_BE, true", "s24le, true"})
  void samplesThatAreMisreadAreWarnedOf(String name, boolean misread) {
    ByteBuffer bytes = ByteBuffer.allocate(64_000).order(ByteOrder.LITTLE_ENDIAN);
    for (float sample : Sounds.tone(437, Sounds.RATE, 16_000)) {
      bytes.putInt((int) (sample * 0x1p23) & 0xff_ffff);
    }
    List<String> warnings = new ArrayList<>();
    try (AudioInput input = raw(bytes.array(), name, warnings::add)) {
      assertThat(input.next()).isPresent();
    }
    assertThat(
            warnings.stream()
                .anyMatch(text -> text.contains("--encoding") && text.contains("--rate")))
        .isEqualTo(misread);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        // A little-endian AU file, and libsndfile's little-endian AIFF-C.
        "646e732e 18000000 03000000 04000000 803e0000 01000000 0000c0",
        "464f524d 00000038 41494643 434f4d4d 00000018 0001 00000001 0018 400cfa00000000000000 34326e31 0000 53534e44 0000000b 00000000 00000000 0000c000"
      })
  void littleEndianFilesOfBigEndianFormatsAreRead(String hex) {
    byte[] file = HexFormat.of().parseHex(hex.replace(" ", ""));
    assertThat(Sounds.decode(file)[0]).containsExactly(-0.5f);
  }

  @Test
  void samplesWithNoHeaderAreToldOfTheRate() {
    assertThatThrownBy(
            () ->
                AudioInput.open(
                    new ByteArrayInputStream(new byte[] {-1, -5, 0, 0}),
                    "a.RAW",
                    Sounds::unexpected))
        .hasMessageContaining("--rate");
  }

  private static AudioInput raw(byte[] bytes, String name, Consumer<String> warnings) {
    return AudioInput.openRaw(
        new ByteArrayInputStream(bytes), "raw", Sounds.RATE, 1, Encoding.named(name), warnings);
  }
}
