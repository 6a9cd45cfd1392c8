package org.harken.onnx;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Writes ONNX files of one operator, by the field numbers of onnx.proto. */
final class Graphs {
  private static final int FLOAT = 1;
  private static final int INT = 2;
  private static final int INTS = 7;

  private Graphs() {}

  /** Returns a network that averages its input over frames and bands. */
  static Path mean(Path folder, String input, long... shape) {
    byte[] axes = field(5, text(1, "axes"), number(8, 0), number(8, 1), number(20, INTS));
    byte[] keep = field(5, text(1, "keepdims"), number(3, 0), number(20, INT));
    return write(folder, input, shape, text(4, "ReduceMean"), axes, keep);
  }

  static Path largest(Path folder, String input, long... shape) {
    byte[] axes = field(5, text(1, "axes"), number(8, 1), number(20, INTS));
    return write(folder, input, shape, text(4, "ReduceMax"), axes);
  }

  static Path sigmoid(Path folder, String input, long... shape) {
    return write(folder, input, shape, text(4, "Sigmoid"));
  }

  private static Path write(Path folder, String input, long[] shape, byte[]... operator) {
    byte[][] axes =
        Arrays.stream(shape)
            .mapToObj(length -> field(1, length < 0 ? text(2, "time") : number(1, length)))
            .toArray(byte[][]::new);
    byte[] graph =
        field(
            7,
            field(1, text(1, input), text(2, "out"), joined(operator)),
            text(2, "test"),
            field(11, text(1, input), field(2, field(1, number(1, FLOAT), field(2, axes)))),
            field(12, text(1, "out"), field(2, field(1, number(1, FLOAT)))));
    try {
      return Files.write(
          folder.resolve("net.onnx"), joined(number(1, 8), field(8, number(2, 13)), graph));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static byte[] text(int number, String text) {
    return field(number, text.getBytes(StandardCharsets.UTF_8));
  }

  private static byte[] field(int number, byte[]... parts) {
    byte[] body = joined(parts);
    return joined(varint(8L * number + 2), varint(body.length), body);
  }

  private static byte[] number(int number, long value) {
    return joined(varint(8L * number), varint(value));
  }

  private static byte[] varint(long value) {
    return value < 128
        ? new byte[] {(byte) value}
        : joined(new byte[] {(byte) (value | 128)}, varint(value >> 7));
  }

  private static byte[] joined(byte[]... parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(all::writeBytes);
    return all.toByteArray();
  }
}
