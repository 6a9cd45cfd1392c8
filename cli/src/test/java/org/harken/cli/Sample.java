package org.harken.cli;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.harken.api.Ears;
import org.harken.io.audio.AudioInput;
import org.harken.io.audio.EarInput;

/** The demo's scene, a talker at +30° beside a siren, in the forms that users have. */
final class Sample {
  static final int RATE = 16_000;
  static final Ears EARS = read();

  private Sample() {}

  private static Ears read() {
    try (EarInput input =
        EarInput.of(
            AudioInput.open(Main.class.getResourceAsStream("demo.wav"), "demo", warning -> {}),
            null)) {
      List<Ears> blocks =
          Stream.generate(input::next)
              .takeWhile(Optional::isPresent)
              .map(Optional::orElseThrow)
              .toList();
      return new Ears(
          joined(blocks.stream().map(Ears::left).toList()),
          joined(blocks.stream().map(Ears::right).toList()));
    }
  }

  private static float[] joined(List<float[]> blocks) {
    FloatBuffer all = FloatBuffer.allocate(blocks.stream().mapToInt(block -> block.length).sum());
    blocks.forEach(all::put);
    return all.array();
  }

  /** Returns the scene as raw 16-bit samples. */
  static byte[] raw() {
    return interleaved(EARS.left(), EARS.right());
  }

  static Path wav(Path file) {
    return wav(file, EARS.left(), EARS.right());
  }

  static Path wav(Path file, float[]... channels) {
    return write(file, AudioFileFormat.Type.WAVE, RATE, channels);
  }

  /** Writes with the JDK's encoders, which share no code with Harken's readers. */
  static Path write(Path file, AudioFileFormat.Type type, int rate, float[]... channels) {
    AudioFormat format = new AudioFormat(rate, 16, channels.length, true, false);
    try (AudioInputStream audio =
        new AudioInputStream(
            new ByteArrayInputStream(interleaved(channels)), format, channels[0].length)) {
      AudioSystem.write(audio, type, file.toFile());
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a stream that gives its bytes in small, uneven pieces, as a pipe does. */
  static InputStream trickle(byte[] bytes) {
    Random random = new Random(1);
    return new ByteArrayInputStream(bytes) {
      @Override
      public synchronized int read(byte[] into, int offset, int length) {
        return super.read(into, offset, Math.min(length, 1 + random.nextInt(999)));
      }
    };
  }

  /** Returns a program's place if it is installed. */
  static Optional<Path> onPath(String... names) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .flatMap(folder -> Arrays.stream(names).map(name -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }

  private static byte[] interleaved(float[]... channels) {
    ByteBuffer bytes =
        ByteBuffer.allocate(2 * channels.length * channels[0].length)
            .order(ByteOrder.LITTLE_ENDIAN);
    for (int n = 0; n < channels[0].length; n++) {
      for (float[] channel : channels) {
        bytes.putShort((short) Math.round(channel[n] * 32768));
      }
    }
    return bytes.array();
  }
}
