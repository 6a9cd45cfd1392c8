package org.harken.io.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.harken.io.Mutations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WavTest {
  private static final float[][] SOUND = Sounds.varied(16);
  private static final byte[] SAMPLES = Sounds.pcm(SOUND, 16, false, false);

  private final List<String> warnings = new ArrayList<>();

  @ParameterizedTest
  @CsvSource({"1, 16", "1, 24", "1, 32", "3, 32", "3, 64"})
  void everyEncodingReadsExactlyInEveryLayout(int code, int bits) {
    float[][] sound = Sounds.varied(Math.min(bits, 32));
    for (String magic : List.of("RIFF", "RIFX")) {
      for (boolean extensible : List.of(false, true)) {
        byte[] samples = Sounds.pcm(sound, bits, code == 3, magic.equals("RIFX"));
        byte[] file =
            new Wav(magic).format(code, 2, bits, extensible).chunk("data", samples).bytes();
        assertThat(Sounds.decode(file)).isDeepEqualTo(sound);
      }
    }
  }

  @Test
  void eightBitsAreUnsignedAndThePadIsNoSample() {
    byte[] file =
        new Wav("RIFF").format(1, 1, 8, false).chunk("data", new byte[] {0, -128, -64}).bytes();
    assertThat(Sounds.decode(file)[0]).containsExactly(-1, 0, 0.5f);
  }

  @Test
  void otherChunksAreSkippedPaddedOrNot() {
    byte[] file =
        new Wav("RIFF")
            .chunk("bext", new byte[70_001])
            .format(1, 2, 16, false)
            .chunk("LIST", 3, new byte[3])
            .chunk("data", SAMPLES)
            .chunk("id3 ", SAMPLES)
            .bytes();
    assertThat(Sounds.decode(file)).isDeepEqualTo(SOUND);
  }

  @Test
  void rf64TakesItsLengthFromItsOwnChunk() {
    byte[] sizes = Wav.patched(new byte[28], 8, SAMPLES.length);
    byte[] file =
        new Wav("RF64")
            .chunk("ds64", sizes)
            .format(1, 2, 16, false)
            .chunk("data", -1, SAMPLES)
            .chunk("LIST", new byte[8])
            .bytes();
    assertThat(Sounds.decode(file)).isDeepEqualTo(SOUND);
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 0x7fff0000L, 0x7ffff000L, 0x7fffffffL, 0x80000000L, 0xffffffffL})
  void theLengthThatAPipeWritesMeansToTheEnd(long size) {
    byte[] file =
        Wav.patched(Wav.patched(Wav.of(SOUND), Wav.DATA_SIZE_AT, size), Wav.FILE_SIZE_AT, size);
    assertThat(Sounds.decode(file)).isDeepEqualTo(SOUND);
  }

  @Test
  void aFileCutShortIsUsedAsFarAsItGoes() {
    byte[] file = Arrays.copyOf(Wav.of(SOUND), Wav.HEADER_BYTES + 100 * 8 + 5);
    assertThat(Sounds.decode(file, warnings::add)[1]).containsExactly(Arrays.copyOf(SOUND[1], 100));
    assertThat(warnings).containsExactly("take is cut short, and is used as far as it goes");
  }

  @Test
  void samplesPastAStaleLengthAreReported() {
    Sounds.decode(Wav.patched(Wav.of(SOUND), Wav.DATA_SIZE_AT, 80), warnings::add);
    assertThat(warnings).singleElement().asString().contains("past the length in its header");
  }

  @Test
  void tagsAfterNoSamplesAreNotTakenForSound() {
    byte[] file =
        new Wav("RIFF")
            .format(1, 2, 16, false)
            .chunk("data", new byte[0])
            .chunk("LIST", SAMPLES)
            .bytes();
    assertThatThrownBy(() -> Sounds.decode(file)).hasMessageStartingWith("take holds no samples");
  }

  @ParameterizedTest
  @ValueSource(floats = {Float.NaN, Float.NEGATIVE_INFINITY, 1e30f})
  void anImpossibleSampleIsAnErrorThatSaysWhere(float sample) {
    float[] right = new float[Sounds.RATE];
    right[12_000] = sample;
    assertThatThrownBy(() -> Sounds.decode(Wav.of(new float[Sounds.RATE], right)))
        .hasMessageContaining(sample + " in channel 2 at 0.750 s");
  }

  @Test
  void headersPastTheLimitsAreRefused() {
    byte[] file = Wav.of(SOUND);
    assertThatThrownBy(() -> Sounds.decode(Wav.patched(file, Wav.RATE_AT, 7999)))
        .hasMessageContaining("rate of 7999 Hz");
    assertThatThrownBy(() -> Sounds.decode(Wav.patched(file, Wav.RATE_AT, 384_001)))
        .hasMessageContaining("rate of 384001 Hz");
    assertThatThrownBy(() -> Sounds.decode(Wav.of(new float[257][1])))
        .hasMessageContaining("has 257 channels");
    assertThatThrownBy(() -> Sounds.decode(new Wav("RIFF").chunk("JUNK", 1 << 30, SAMPLES).bytes()))
        .hasMessageContaining("more than 256 MiB");
  }

  @ParameterizedTest
  @ValueSource(strings = {"RIFF", "RIFX", "RF64"})
  void damageEndsInSamplesOrOurError(String magic) {
    byte[] file =
        new Wav(magic)
            .chunk("ds64", new byte[28])
            .format(1, 2, 16, true)
            .chunk("data", Arrays.copyOf(SAMPLES, 200))
            .bytes();
    Mutations.check(file, 3000, bytes -> Sounds.decode(bytes, warnings::add));
  }
}
