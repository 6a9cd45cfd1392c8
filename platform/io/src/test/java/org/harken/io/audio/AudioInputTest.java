package org.harken.io.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.harken.api.Ears;
import org.harken.api.SettingException;
import org.harken.io.NamedPipe;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AudioInputTest {
  private static final float[][] SOUND = Sounds.varied(16);

  @TempDir Path folder;

  @Test
  void contentDecidesAndNotTheName() throws IOException {
    Path file = Files.write(folder.resolve("really-flac.wav"), Sounds.resource("varied-16.flac"));
    assertThat(Clip.read(file, Sounds::unexpected).channels()).isDeepEqualTo(SOUND);
  }

  @ParameterizedTest
  @CsvSource({
    "'', is empty",
    "just some notes, is not audio",
    "RIFF1234WAVEfm, is damaged: it ends before its first sample"
  })
  void aFileThatIsNoRecordingIsNamedWithTheCause(String content, String cause) throws IOException {
    Path file = Files.writeString(folder.resolve("a.wav"), content);
    assertThatThrownBy(() -> AudioInput.open(file, Sounds::unexpected))
        .hasMessageStartingWith(file + " " + cause);
  }

  @Test
  void aMissingFileIsNamed() {
    Path file = folder.resolve("a.wav");
    assertThatThrownBy(() -> AudioInput.open(file, Sounds::unexpected))
        .hasMessageStartingWith(file + " does not exist");
  }

  @Test
  void whatHasArrivedIsGivenWithoutWaiting() throws IOException {
    byte[] wav = Arrays.copyOf(Wav.of(SOUND), Wav.HEADER_BYTES + 3 * 8 + 1);
    assertThat(stalledAfter(wav).next().orElseThrow()[0]).hasSize(3);

    AudioInput flac = stalledAfter(Sounds.resource("varied-16.flac"));
    assertThat(
            Stream.generate(flac::next)
                .limit(6)
                .mapToInt(block -> block.orElseThrow()[0].length)
                .sum())
        .isEqualTo(Sounds.LENGTH);
  }

  @Test
  void bytesMayArriveOneAtATime() throws IOException {
    for (byte[] file : List.of(Wav.of(SOUND), Sounds.resource("varied-16.flac"))) {
      InputStream trickle =
          new ByteArrayInputStream(file) {
            @Override
            public synchronized int read(byte[] into, int offset, int length) {
              return super.read(into, offset, 1);
            }
          };
      assertThat(Sounds.drain(AudioInput.open(trickle, "pipe", Sounds::unexpected)))
          .isDeepEqualTo(SOUND);
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aNamedPipeReadsLikeAFile() throws Exception {
    Path pipe = NamedPipe.at(folder.resolve("pipe"));
    FutureTask<Path> writer = new FutureTask<>(() -> Files.write(pipe, Wav.of(SOUND)));
    new Thread(writer).start();
    assertThat(Clip.read(pipe, Sounds::unexpected).channels()).isDeepEqualTo(SOUND);
    writer.get();
  }

  @Test
  void rawSamplesTakeTheNamesOfFfmpegAndAlsa() {
    InputStream samples = new ByteArrayInputStream(Sounds.pcm(SOUND, 32, false, false));
    assertThat(
            Sounds.drain(
                AudioInput.openRaw(
                    samples, "raw", 8000, 2, Encoding.named("S32_LE"), Sounds::unexpected)))
        .isDeepEqualTo(SOUND);
    assertThatThrownBy(() -> Encoding.named("s17"))
        .isInstanceOf(SettingException.class)
        .hasMessageContaining("s16le");
    assertThatThrownBy(
            () -> AudioInput.openRaw(samples, "raw", 44, 2, Encoding.U8, Sounds::unexpected))
        .isInstanceOf(SettingException.class);
  }

  @Test
  void aRecordingLargerThanTheHeapStreams() {
    int seconds = 3600;
    long frames = 0;
    try (EarInput ears =
        EarInput.of(AudioInput.open(silence(seconds), "long", Sounds::unexpected), null)) {
      for (Optional<Ears> block = ears.next(); block.isPresent(); block = ears.next()) {
        frames += block.get().length();
      }
    }
    assertThat(frames).isEqualTo((long) seconds * Sounds.RATE);
  }

  @Test
  void aClipTooLongForMemoryIsRefused() throws IOException {
    Path file = folder.resolve("long.wav");
    Files.copy(silence(700), file);
    assertThatThrownBy(() -> Clip.read(file, Sounds::unexpected))
        .hasMessageEndingWith("files of at most 625 s");
  }

  /** Returns an 8-bit stereo stream of unknown length. */
  private static InputStream silence(int seconds) {
    byte[] header = new Wav("RIFF").format(1, 2, 8, false).chunk("data", -1, new byte[0]).bytes();
    byte[] second = new byte[2 * Sounds.RATE];
    Arrays.fill(second, Byte.MIN_VALUE);
    Stream<byte[]> parts =
        Stream.concat(Stream.of(header), Collections.nCopies(seconds, second).stream());
    return new SequenceInputStream(
        Collections.enumeration(parts.map(ByteArrayInputStream::new).toList()));
  }

  private static AudioInput stalledAfter(byte[] arrived) {
    InputStream pipe =
        new ByteArrayInputStream(arrived) {
          @Override
          public synchronized int read(byte[] into, int offset, int length) {
            assertThat(available()).as("a read that would wait").isPositive();
            return super.read(into, offset, length);
          }
        };
    return AudioInput.open(pipe, "pipe", Sounds::unexpected);
  }
}
