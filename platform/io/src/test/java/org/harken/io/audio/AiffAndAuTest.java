package org.harken.io.audio;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.harken.io.Mutations;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The JDK's own writers and G.711 tables are the reference. */
class AiffAndAuTest {
  @ParameterizedTest
  @CsvSource({"AIFF, 8", "AIFF, 16", "AIFF, 24", "AIFF, 32", "AU, 8", "AU, 16", "AU, 24", "AU, 32"})
  void integersReadExactly(String type, int bits) throws IOException {
    AudioInput input =
        AudioInput.open(new ByteArrayInputStream(written(type, bits)), "take", Sounds::unexpected);
    assertThat(input.rate()).isEqualTo(44_100);
    assertThat(Sounds.drain(input)).isDeepEqualTo(Sounds.varied(bits));
  }

  @ParameterizedTest
  @CsvSource({"ULAW, mulaw", "ALAW, alaw"})
  void everyCodeOfG711ExpandsAsInTheJdk(String law, String name) throws IOException {
    byte[] codes = new byte[256];
    IntStream.range(0, 256).forEach(code -> codes[code] = (byte) code);
    AudioFormat format = new AudioFormat(new AudioFormat.Encoding(law), 8000, 8, 1, 1, 8000, false);
    byte[] expected =
        AudioSystem.getAudioInputStream(
                new AudioFormat(8000, 16, 1, true, false),
                new AudioInputStream(new ByteArrayInputStream(codes), format, 256))
            .readAllBytes();
    AudioInput input =
        AudioInput.openRaw(
            new ByteArrayInputStream(codes),
            "raw",
            8000,
            1,
            Encoding.named(name),
            Sounds::unexpected);
    assertThat(Sounds.pcm(Sounds.drain(input), 16, false, false)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"AIFF", "AU"})
  void aFileCutShortGivesAWarning(String type) throws IOException {
    byte[] whole = written(type, 16);
    List<String> warnings = new ArrayList<>();
    assertThat(Sounds.decode(Arrays.copyOf(whole, whole.length - 400), warnings::add)[0])
        .hasSize(Sounds.LENGTH - 100);
    assertThat(warnings).singleElement().asString().contains("cut short");
  }

  @ParameterizedTest
  @ValueSource(strings = {"AIFF", "AU"})
  void damageEndsInSamplesOrOurError(String type) throws IOException {
    Mutations.check(written(type, 16), 3000, bytes -> Sounds.decode(bytes, warning -> {}));
  }

  private static byte[] written(String type, int bits) throws IOException {
    InputStream samples =
        new ByteArrayInputStream(Sounds.pcm(Sounds.varied(bits), bits, false, true));
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    AudioSystem.write(
        new AudioInputStream(samples, new AudioFormat(44_100, bits, 2, true, true), Sounds.LENGTH),
        type.equals("AU") ? AudioFileFormat.Type.AU : AudioFileFormat.Type.AIFF,
        file);
    return file.toByteArray();
  }
}
