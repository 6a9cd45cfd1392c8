package org.harken.io.audio;

import static org.assertj.core.api.Assertions.fail;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sounds whose every sample the tests can work out, and ways to store and read them. */
final class Sounds {
  static final int RATE = 16_000;
  static final int LENGTH = 1500;

  private Sounds() {}

  /**
   * Returns two channels that lead a FLAC encoder through its kinds of frame: alike tones, a
   * constant, noise, coarse steps and a tone in each ear alone.
   */
  static float[][] varied(int bits) {
    SplittableRandom random = new SplittableRandom(1);
    float[][] sound = new float[2][LENGTH];
    double scale = StrictMath.pow(2, bits - 1);
    for (int i = 0; i < LENGTH; i++) {
      double tone = 0.5 * StrictMath.sin(0.2 * i) + 0.2 * StrictMath.sin(0.71 * i);
      for (int ear = 0; ear < 2; ear++) {
        double noise = random.nextDouble(-0.99, 0.99);
        double value =
            switch (i / 256) {
              case 0 -> tone + (ear - 0.5) * 0.1 * StrictMath.sin(1.3 * i);
              case 1 -> ear * -0.25;
              case 2 -> noise;
              case 3 -> Math.rint(8 * tone + noise) / 16;
              case 4 -> tone + ear * 0.02 * noise;
              default -> tone + (1 - ear) * 0.02 * noise;
            };
        sound[ear][i] = (float) (Math.round(value * scale) / scale);
      }
    }
    return sound;
  }

  static float[] tone(double hertz, int rate, int length) {
    float[] tone = new float[length];
    for (int i = 0; i < length; i++) {
      tone[i] = (float) (0.5 * Math.sin(2 * Math.PI * hertz * i / rate));
    }
    return tone;
  }

  /** Interleaves the channels as signed integers or floats. */
  static byte[] pcm(float[][] sound, int bits, boolean floats, boolean bigEndian) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (int i = 0; i < sound[0].length; i++) {
      for (float[] channel : sound) {
        long integer = Math.round(channel[i] * Math.pow(2, bits - 1));
        long floating =
            bits == 32 ? Float.floatToIntBits(channel[i]) : Double.doubleToLongBits(channel[i]);
        for (int shift = 0; shift < bits; shift += 8) {
          out.write(
              (int) ((floats ? floating : integer) >> (bigEndian ? bits - 8 - shift : shift)));
        }
      }
    }
    return out.toByteArray();
  }

  static byte[] cat(byte[]... files) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    Arrays.stream(files).forEach(all::writeBytes);
    return all.toByteArray();
  }

  static byte[] resource(String name) throws IOException {
    try (InputStream in = Sounds.class.getResourceAsStream(name)) {
      return in.readAllBytes();
    }
  }

  static float[][] decode(byte[] file, Consumer<String> warnings) {
    return drain(AudioInput.open(new ByteArrayInputStream(file), "take", warnings));
  }

  /** Decodes a file that must give no warning. */
  static float[][] decode(byte[] file) {
    return decode(file, Sounds::unexpected);
  }

  static void unexpected(String warning) {
    fail("unexpected warning: %s", warning);
  }

  static float[][] drain(AudioInput input) {
    try (input) {
      List<float[][]> blocks =
          Stream.generate(input::next).takeWhile(Optional::isPresent).map(Optional::get).toList();
      return IntStream.range(0, input.channels())
          .mapToObj(
              channel -> Resampler.joined(blocks.stream().map(block -> block[channel]).toList()))
          .toArray(float[][]::new);
    }
  }
}
