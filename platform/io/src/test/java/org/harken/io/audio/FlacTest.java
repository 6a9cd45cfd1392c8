package org.harken.io.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.harken.io.Mutations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The files hold {@link Sounds#varied}, encoded by flac 1.4.2 with {@code --no-padding
 * --no-seektable -b 256 -m} and {@code -l 0} (8 bits) or {@code -8} (the others).
 */
class FlacTest {
  private static final int LENGTH_AT = 22;
  private static final int MD5_AT = 26;

  private final List<String> warnings = new ArrayList<>();
  private final byte[] file;

  FlacTest() throws IOException {
    file = Sounds.resource("varied-16.flac");
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 16, 24, 32})
  void everyDepthReadsExactly(int bits) throws IOException {
    assertThat(Sounds.decode(Sounds.resource("varied-" + bits + ".flac")))
        .isDeepEqualTo(Sounds.varied(bits));
  }

  @Test
  void tagsBeforeAndAfterAreSkippedEvenIfTheLengthIsUnknown() {
    byte[] id3v2 = Arrays.copyOf(new byte[] {'I', 'D', '3', 4, 0, 0, 0, 0, 1, 2}, 10 + 130);
    byte[] id3v1 = Arrays.copyOf(new byte[] {'T', 'A', 'G'}, 128);
    ByteBuffer tagged = ByteBuffer.allocate(id3v2.length + file.length + id3v1.length);
    tagged.put(id3v2).put(Wav.patched(file, LENGTH_AT, 0)).put(id3v1);
    assertThat(Sounds.decode(tagged.array())).isDeepEqualTo(Sounds.varied(16));
  }

  @Test
  void aWrongChecksumOfTheSamplesIsAnError() {
    file[MD5_AT]++;
    assertThatThrownBy(() -> Sounds.decode(file))
        .hasMessageStartingWith("take is damaged: the checksum of its samples fails");
  }

  @Test
  void aWrongChecksumOfAFrameIsAnError() {
    file[file.length - 1]++;
    assertThatThrownBy(() -> Sounds.decode(file))
        .hasMessageStartingWith("take is damaged: a checksum fails near byte");
  }

  @Test
  void aLostFrameIsAnErrorThoughTheOthersAreIntact() {
    // Frames of 256 samples at 16 kHz start with these bytes.
    String[] frames =
        new String(file, StandardCharsets.ISO_8859_1).split("(?=\\xff\\xf8\\x85)", -1);
    frames[2] = "";
    byte[] shorter = String.join("", frames).getBytes(StandardCharsets.ISO_8859_1);
    assertThatThrownBy(() -> Sounds.decode(shorter)).hasMessageContaining("a frame is missing");
  }

  @Test
  void aFileCutShortGivesItsWholeFrames() {
    float[][] sound = Sounds.decode(Arrays.copyOf(file, file.length - 10), warnings::add);
    assertThat(sound[0]).containsExactly(Arrays.copyOf(Sounds.varied(16)[0], 5 * 256));
    assertThat(warnings).singleElement().asString().contains("cut short");
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 16, 32})
  void damageNeverChangesTheSamplesUnnoticed(int bits) throws IOException {
    float[][] sound = Sounds.varied(bits);
    Mutations.check(
        Sounds.resource("varied-" + bits + ".flac"),
        3000,
        bytes -> {
          // Damage to the signature could make a format for ffmpeg, which is not under test.
          if (bytes.length > 0 && bytes[0] == 'f') {
            warnings.clear();
            float[][] read = Sounds.decode(bytes, warnings::add);
            assertThat(Arrays.deepEquals(read, sound) || !warnings.isEmpty()).isTrue();
          }
        });
  }
}
