package org.harken.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FeaturesCommandTest {
  private static final int FRAMES = (Sample.EARS.length() - 320) / 160 + 1;

  @TempDir Path folder;

  @Test
  void eachArrayHasEveryFrameOnce() throws IOException {
    Path out = folder.resolve("new/features");
    Run run =
        Run.of(
            "features",
            Sample.wav(folder.resolve("a.wav")),
            "--out",
            out,
            "--set",
            "window=0.7",
            "--target",
            "speech",
            "--target",
            "alarm");
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(values(out.resolve("cues.npy"), "32, 34,")).hasSize(FRAMES * 32 * 34);
    assertThat(values(out.resolve("ratemap.npy"), "32,")).hasSize(FRAMES * 32);
    float[] posteriors = values(out.resolve("posteriors.npy"), "32, 72,");
    assertThat(IntStream.range(0, posteriors.length).mapToDouble(i -> posteriors[i]).sum())
        .isCloseTo(FRAMES * 32, within(5.0));
    assertThat(values(out.resolve("weights.npy"), "32,"))
        .hasSize(FRAMES * 32)
        .isNotEqualTo(values(out.resolve("weights-2.npy"), "32,"));
  }

  @Test
  void aRecordingNamedLikeAnOutputIsKept() {
    Path recording = Sample.wav(folder.resolve("weights.npy"));
    assertThat(Run.of("features", recording, "--out", folder).err())
        .contains("would replace the input");
    assertThat(folder.toFile().list()).containsExactly("weights.npy");
  }

  private static float[] values(Path file, String frameShape) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
    int headerLength = bytes.getShort(8);
    assertThat(new String(bytes.array(), 10, headerLength, StandardCharsets.US_ASCII))
        .contains(" " + FRAMES + ", " + frameShape + ")");
    FloatBuffer floats = bytes.position(10 + headerLength).asFloatBuffer();
    float[] values = new float[floats.remaining()];
    floats.get(values);
    return values;
  }

  @Test
  void cuesThatNoLocaliserKnowsAreWrittenAllTheSame() throws IOException {
    Path out = folder.resolve("features");

    Run run =
        Run.of(
            "features", Sample.wav(folder.resolve("a.wav")), "--out", out, "--set", "cues=itd-ild");

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.err()).contains("only the cues and the ratemap");
    assertThat(run.out()).isEmpty();
    assertThat(out.toFile().list()).containsExactlyInAnyOrder("cues.npy", "ratemap.npy");
    assertThat(values(out.resolve("ratemap.npy"), "32,")).hasSize(FRAMES * 32);
  }
}
