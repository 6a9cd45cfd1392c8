package org.harken.io.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.harken.io.Mutations;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Files that were joined with cat, or piped one after another. */
class ConcatenationTest {
  private static final float[][] SOUND = Sounds.varied(16);
  private static final byte[] PLAIN = Wav.of(SOUND);

  static Stream<Named<byte[]>> files() throws IOException {
    byte[] samples = Sounds.pcm(SOUND, 16, false, false);
    ByteArrayOutputStream aiff = new ByteArrayOutputStream();
    ByteArrayOutputStream au = new ByteArrayOutputStream();
    AudioFormat format = new AudioFormat(Sounds.RATE, 16, 2, true, false);
    AudioSystem.write(
        new AudioInputStream(new ByteArrayInputStream(samples), format, Sounds.LENGTH),
        AudioFileFormat.Type.AIFF,
        aiff);
    AudioSystem.write(
        new AudioInputStream(new ByteArrayInputStream(samples), format, Sounds.LENGTH),
        AudioFileFormat.Type.AU,
        au);
    return Stream.of(
        Named.of("WAV", PLAIN),
        Named.of("WAV from a pipe", Wav.patched(PLAIN, Wav.DATA_SIZE_AT, 0xffff_ffffL)),
        Named.of(
            "WAV with a tag after its samples",
            new Wav("RIFF")
                .format(1, 2, 16, false)
                .chunk("data", samples)
                .chunk("LIST", new byte[5001])
                .bytes()),
        Named.of("AIFF", aiff.toByteArray()),
        Named.of("AU", au.toByteArray()),
        Named.of("FLAC", Sounds.resource("varied-16.flac")));
  }

  @ParameterizedTest
  @MethodSource("files")
  void eachFileIsReadHoweverItsBytesArrive(byte[] file) {
    float[][] alone = Sounds.decode(file);
    byte[] stream = Sounds.cat(file, file, PLAIN, file);
    for (int piece : List.of(1, 7, stream.length)) {
      InputStream pipe =
          new ByteArrayInputStream(stream) {
            @Override
            public synchronized int read(byte[] into, int offset, int length) {
              return super.read(into, offset, Math.min(length, piece));
            }
          };
      assertThat(Sounds.drain(AudioInput.open(pipe, "take", Sounds::unexpected))[1])
          .isEqualTo(Resampler.joined(List.of(alone[1], alone[1], SOUND[1], alone[1])));
    }
  }

  @Test
  void aFileAtAnotherRateKeepsItsDuration() {
    byte[] slow = Wav.patched(PLAIN, Wav.RATE_AT, Sounds.RATE / 2);
    assertThat(Sounds.decode(Sounds.cat(PLAIN, slow))[0]).hasSize(3 * Sounds.LENGTH);
  }

  @Test
  void aFileOfOtherChannelsIsRefused() {
    assertThatThrownBy(() -> Sounds.decode(Sounds.cat(PLAIN, Wav.of(SOUND[0]))))
        .hasMessageContainingAll("take", "one of 1 channels follows one of 2");
  }

  @Test
  void aFileThatIsCutShortLosesNothingOfTheNext() {
    List<String> warnings = new ArrayList<>();
    byte[] cut = Arrays.copyOf(PLAIN, Wav.HEADER_BYTES + 100 * 2 * Float.BYTES + 3);
    assertThat(Sounds.decode(Sounds.cat(cut, PLAIN), warnings::add)[0])
        .isEqualTo(Resampler.joined(List.of(Arrays.copyOf(SOUND[0], 100), SOUND[0])));
    assertThat(warnings).singleElement().asString().contains("cut short");
  }

  @Test
  void damagedStreamsEndInSamplesOrOurError() throws IOException {
    byte[] brief = Wav.of(new float[3], new float[3]);
    Mutations.check(
        Sounds.cat(brief, brief, Sounds.resource("varied-16.flac"), brief),
        2000,
        bytes -> Sounds.decode(bytes, warning -> {}));
  }
}
