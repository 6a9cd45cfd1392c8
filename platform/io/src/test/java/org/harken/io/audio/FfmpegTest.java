package org.harken.io.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.harken.api.HarkenException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests that need ffmpeg are skipped without it. */
class FfmpegTest {
  private static final float[][] TONES = {
    Sounds.tone(440, Sounds.RATE, 16_000), Sounds.tone(1000, Sounds.RATE, 16_000)
  };

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "mp3, libmp3lame",
    "ogg, libvorbis",
    "opus, libopus",
    "ipod, aac",
    "ipod, alac",
    "webm, libopus",
    "caf, pcm_s16le",
    "w64, pcm_s16le",
    "wav, adpcm_ms",
    "wav, pcm_alaw",
    "aiff, pcm_s16le",
    "aiff, pcm_f32be",
    "aiff, pcm_mulaw",
    "au, pcm_f64be"
  })
  void whatFfmpegWritesGivesTheSameEars(String format, String codec) throws Exception {
    float[][] read = Clip.read(encoded(format, codec), Sounds.RATE, Sounds::unexpected).channels();
    for (int ear = 0; ear < 2; ear++) {
      assertThat(Arrays.copyOfRange(read[ear], 4000, 8000))
          .containsExactly(Arrays.copyOfRange(TONES[ear], 4000, 8000), within(0.15f));
    }
  }

  @Test
  void aCompressedStreamNeedsNoFile() throws Exception {
    Path file = encoded("ogg", "libvorbis");
    assertThat(Sounds.decode(Files.readAllBytes(file)))
        .isDeepEqualTo(Clip.read(file, Sounds::unexpected).channels());
  }

  @ParameterizedTest
  @DisabledOnOs(OS.WINDOWS)
  @ValueSource(strings = {"-version", "concat:a|b", "pipe:0", "a %d 'b' $c?.m3u8"})
  void aNameIsOnlyAName(String name) throws Exception {
    Path file = Files.move(encoded("mp3", "libmp3lame"), folder.resolve(name));
    assertThat(Clip.read(file, Sounds::unexpected).channels()[0]).hasSize(16_000);
  }

  @Test
  void aListOfOtherFilesIsNotFollowedEvenBehindATag() throws Exception {
    String list = "ffconcat version 1.0\nfile " + encoded("mp3", "libmp3lame").getFileName() + "\n";
    for (String start : List.of("", "ID3\4\0\0\0\0\0\0")) {
      Path file = Files.writeString(folder.resolve("list.mp3"), start + list);
      assertThatThrownBy(() -> Clip.read(file, Sounds::unexpected))
          .isInstanceOf(HarkenException.class)
          .hasMessageStartingWith(file.toString());
    }
  }

  @Test
  void aFailedOggChecksumIsAnError() throws Exception {
    Path file = encoded("ogg", "flac");
    byte[] bytes = Files.readAllBytes(file);
    bytes[bytes.length - 100]++;
    Files.write(file, bytes);
    assertThatThrownBy(() -> Clip.read(file, warning -> {}))
        .isInstanceOf(HarkenException.class)
        .hasMessageContaining("CRC");
  }

  @ParameterizedTest
  @CsvSource({"mp3, libmp3lame", "ogg, flac"})
  void aCompressedFileCutShortGivesAWarning(String format, String codec) throws Exception {
    Path file = encoded(format, codec);
    byte[] bytes = Files.readAllBytes(file);
    Files.write(file, Arrays.copyOf(bytes, bytes.length * 4 / 5));
    List<String> warnings = new ArrayList<>();
    assertThat(Clip.read(file, warnings::add).channels()[0].length).isBetween(1, 15_999);
    assertThat(warnings).singleElement().asString().contains("cut short");
  }

  private Path encoded(String format, String codec) throws IOException, InterruptedException {
    Path plain = Files.write(folder.resolve("plain.wav"), Wav.of(TONES));
    Path file = folder.resolve("encoded");
    List<String> command =
        List.of(
            "ffmpeg",
            "-v",
            "quiet",
            "-i",
            plain.toString(),
            "-c:a",
            codec,
            "-page_duration",
            "100000",
            "-f",
            format,
            file.toString());
    try {
      if (new ProcessBuilder(command).start().waitFor() != 0) {
        abort("this ffmpeg can't write " + codec);
      }
    } catch (IOException e) {
      abort("ffmpeg is not installed");
    }
    return file;
  }
}
