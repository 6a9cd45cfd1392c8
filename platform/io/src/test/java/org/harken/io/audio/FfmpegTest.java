package org.harken.io.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.harken.api.Ears;
import org.harken.api.HarkenException;
import org.harken.io.Mutations;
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

  private static final String VIDEO = "-f lavfi -i color=s=64x64:d=1 ";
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
    "aiff, pcm_f32be",
    "aiff, pcm_mulaw",
    "au, pcm_f64be",
    "wav, pcm_s64le",
    "aiff, pcm_s16le",
    "avi, pcm_s16le",
    "mov, pcm_s24le",
    "3gp, aac",
    "matroska, flac",
    "nut, pcm_s16le",
    "tta, tta"
  })
  void whatFfmpegWritesGivesTheSameEars(String format, String codec) throws Exception {
    float[][] read = Clip.read(encoded(format, codec), Sounds.RATE, Sounds::unexpected).channels();
    for (int ear = 0; ear < 2; ear++) {
      assertThat(Arrays.copyOfRange(read[ear], 4000, 8000))
          .containsExactly(Arrays.copyOfRange(TONES[ear], 4000, 8000), within(0.15f));
    }
  }

  /** These codecs delay the sound, so only the tones' pitches are compared. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "-c:a aac -f flv",
        "-c:a ac3 -f ac3",
        "-c:a eac3 -f eac3",
        "-c:a aac -f latm",
        "-strict -2 -c:a dca -f dts",
        VIDEO + "-c:a ac3 -f mpegts",
        VIDEO + "-c:a mp2 -mpegts_m2ts_mode 1 -f mpegts",
        VIDEO + "-c:a mp2 -f vob",
        VIDEO + "-f mxf"
      })
  void broadcastFormatsKeepEachEar(String options) throws Exception {
    float[][] read =
        Clip.read(
                made(TONES, options.replaceFirst("-f (\\w+)$", "-ar 48000 -f $1")),
                Sounds.RATE,
                Sounds::unexpected)
            .channels();
    assertThat(pitches(read)).containsExactly(440, 1000);
  }

  @Test
  void monoTracksAreChannelsInTheirOrder() throws Exception {
    Path file =
        made(TONES, "-filter_complex channelsplit[a][b] -map [b] -map [a] -c:a pcm_s16le -f mov");
    assertThat(pitches(Clip.read(file, Sounds::unexpected).channels())).containsExactly(1000, 440);
  }

  /**
   * The Vorbis specification puts the centre second and the bass last; WAV has them third and
   * fourth.
   */
  @ParameterizedTest
  @CsvSource({
    "3, libvorbis, 1 3 2",
    "5, libvorbis, 1 3 2 4 5",
    "6, libvorbis, 1 3 2 5 6 4",
    "8, libvorbis, 1 3 2 7 8 5 6 4",
    "6, libopus, 1 3 2 5 6 4"
  })
  void oggChannelsAreCountedAsStored(int count, String codec, String stored) throws Exception {
    float[][] tones =
        IntStream.rangeClosed(1, count)
            .mapToObj(i -> Sounds.tone(20 * i, Sounds.RATE, 16_000))
            .toArray(float[][]::new);
    String layout = Map.of(3, "3.0", 5, "5.0", 6, "5.1", 8, "7.1").get(count);
    Path file =
        made(tones, "-af channelmap=channel_layout=" + layout + " -c:a " + codec + " -f ogg");
    assertThat(pitches(Clip.read(file, Sounds.RATE, Sounds::unexpected).channels()))
        .isEqualTo(Arrays.stream(stored.split(" ")).map(i -> 20 * Integer.parseInt(i)).toList());
  }

  @Test
  void opusChannelsOfSeparateMicrophonesKeepTheirOrder() throws Exception {
    float[][] tones =
        IntStream.rangeClosed(1, 6)
            .mapToObj(i -> Sounds.tone(20 * i, Sounds.RATE, 16_000))
            .toArray(float[][]::new);
    Path file = made(tones, "-c:a libopus -mapping_family 255 -f ogg");
    assertThat(pitches(Clip.read(file, Sounds.RATE, Sounds::unexpected).channels()))
        .containsExactly(20, 40, 60, 80, 100, 120);
  }

  @ParameterizedTest
  @CsvSource({
    "mp3, libmp3lame",
    "ogg, libvorbis",
    "opus, libopus",
    "caf, pcm_s16le",
    "w64, pcm_s16le"
  })
  void aChainedStreamIsReadWholeWithNoWarning(String format, String codec) throws Exception {
    byte[] one = Files.readAllBytes(encoded(format, codec));
    Path chain = Files.write(folder.resolve("a,b:c"), Sounds.cat(one, one, one));
    assertThat(Clip.read(chain, Sounds.RATE, Sounds::unexpected).channels()[0]).hasSize(48_000);
    assertThat(Sounds.decode(Files.readAllBytes(chain))[0])
        .hasSize(3 * Sounds.decode(one)[0].length);
  }

  @Test
  void aSecondMp4FileIsNotLostInSilence() throws Exception {
    byte[] one = Files.readAllBytes(encoded("ipod", "aac"));
    List<String> warnings = new ArrayList<>();
    Clip.read(Files.write(folder.resolve("two"), Sounds.cat(one, one)), warnings::add);
    assertThat(warnings).singleElement().asString().contains("used in part");
  }

  @ParameterizedTest
  @CsvSource({"webm, 2", "matroska, 2", "mpegts, 2", "mp4, 2", "matroska, 36000", "mpegts, 36000"})
  void aGapInTheTimestampsLastsAsLongAsAPlayerShowsIt(String format, int seconds) throws Exception {
    Path file =
        made(TONES, "-af asetpts=PTS+gte(T\\,0.5)*" + seconds + "/TB -muxdelay 0 -f " + format);
    double heard = 0;
    double skipped = 0;
    try (EarInput input = EarInput.open(file, Sounds::unexpected)) {
      for (Optional<Ears> block = input.next(); block.isPresent(); block = input.next()) {
        heard += (double) block.get().length() / input.rate();
        skipped += input.skipGap();
      }
    }
    assertThat(heard + skipped).isCloseTo(1 + seconds, within(0.15));
    assertThat(heard).isLessThan(1.5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"matroska", "mpegts", "mp4"})
  void audioThatStartsAfterThePictureStartsThen(String format) throws Exception {
    Path file = made(TONES, VIDEO + "-af asetpts=PTS+0.7/TB -f " + format);
    assertThat(firstSound(Clip.read(file, Sounds.RATE, Sounds::unexpected).channels()[0]))
        .isCloseTo(11_200, within(500));
  }

  @Test
  void monoTracksKeepTheirOwnStartsToTheSample() throws Exception {
    Path file =
        made(
            new float[][] {TONES[0], TONES[0]},
            "-filter_complex channelsplit[a][c];[c]asetpts=PTS+0.02/TB[b] -map [a] -map [b] -c:a pcm_s16le -f matroska");
    float[][] ears = Clip.read(file, Sounds::unexpected).channels();
    assertThat(firstSound(ears[1]) - firstSound(ears[0])).isEqualTo(320);
  }

  private static int firstSound(float[] samples) {
    return IntStream.range(0, samples.length)
        .filter(n -> samples[n] > 0.2)
        .findFirst()
        .orElseThrow();
  }

  @Test
  void aBrokenCoverIsNoDamageToTheAudio() throws Exception {
    Path file = made(TONES, "-f lavfi -i color=s=16x16:d=0.04 -map 0 -map 1 -c:v png -f mp3");
    String bytes = Files.readString(file, StandardCharsets.ISO_8859_1);
    assertThat(bytes).contains("PNG");
    Files.writeString(file, bytes.replaceFirst("PNG", "JPG"), StandardCharsets.ISO_8859_1);
    assertThat(Clip.read(file, Sounds::unexpected).channels()[0]).hasSize(16_000);
  }

  @Test
  void aSilentFilmIsToldSo() throws Exception {
    Path file = made(TONES, VIDEO + "-an -f avi");
    assertThatThrownBy(() -> Clip.read(file, Sounds::unexpected))
        .hasMessageContaining("no audio track");
  }

  @Test
  void damagedContainersEndInSamplesOrOurError() throws Exception {
    Mutations.check(
        Files.readAllBytes(
            made(TONES, "-t 0.1 -filter_complex channelsplit -c:a pcm_s16le -f matroska")),
        25,
        bytes -> Clip.read(Files.write(folder.resolve("damaged"), bytes), warning -> {}));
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

  /** Returns each channel's pitch to 20 Hz, from how often it swings in its middle half second. */
  private static List<Integer> pitches(float[][] channels) {
    return Arrays.stream(channels)
        .map(
            samples ->
                IntStream.range(4000, 12_000)
                    .filter(n -> samples[n - 1] < 0 && samples[n] >= 0)
                    .count())
        .map(swings -> 20 * Math.round(swings / 10f))
        .toList();
  }

  private Path encoded(String format, String codec) throws IOException, InterruptedException {
    return made(TONES, "-c:a " + codec + " -page_duration 100000 -f " + format);
  }

  private Path made(float[][] channels, String options) throws IOException, InterruptedException {
    Path plain = Files.write(folder.resolve("plain.wav"), Wav.of(channels));
    Path file = folder.resolve("encoded");
    List<String> command =
        new ArrayList<>(List.of("ffmpeg", "-v", "quiet", "-i", plain.toString()));
    command.addAll(List.of(options.split(" ")));
    command.add(file.toString());
    try {
      if (new ProcessBuilder(command).start().waitFor() != 0) {
        abort("this ffmpeg can't write " + options);
      }
    } catch (IOException e) {
      abort("ffmpeg is not installed");
    }
    return file;
  }
}
