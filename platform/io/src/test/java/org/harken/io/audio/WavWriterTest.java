package org.harken.io.audio;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.harken.api.Ears;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WavWriterTest {
  @TempDir Path folder;

  @Test
  void theJdkReadsTheFloatsThatWereWritten() throws Exception {
    float[][] sound = Sounds.varied(24);
    Ears ears = new Ears(sound[0], sound[1]);
    Path file = folder.resolve("a.wav");
    try (WavWriter writer = new WavWriter(file, 44_100)) {
      writer.append(ears.slice(0, 7));
      writer.append(ears.slice(7, ears.length()));
      writer.commit();
    }
    try (AudioInputStream read = AudioSystem.getAudioInputStream(file.toFile())) {
      assertThat(read.getFormat().getSampleRate()).isEqualTo(44_100);
      assertThat(read.getFrameLength()).isEqualTo(Sounds.LENGTH);
      assertThat(read.readAllBytes()).isEqualTo(Sounds.pcm(sound, 32, true, false));
    }
  }

  @Test
  void sixteenBitsClipAndDoNotWrap() {
    Path file = folder.resolve("a.wav");
    try (WavWriter writer = WavWriter.sixteenBit(file, 16_000)) {
      writer.append(new Ears(new float[] {0.5f, 1}, new float[] {-0.25f, -3}));
      writer.commit();
    }
    assertThat(Clip.read(file, Sounds::unexpected).channels())
        .isDeepEqualTo(new float[][] {{0.5f, 32767f / 32768}, {-0.25f, -1}});
  }
}
