package org.harken.cli.bridge;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.harken.api.Ears;

/**
 * A request or a reply: a list of words, then one of named arrays. Each list, word and array starts
 * with its length, and all numbers are big-endian and of 32 bits.
 */
record Message(List<String> words, List<Message.Array> arrays) {
  record Array(String name, float[] values) {}

  static Message empty() {
    return new Message(new ArrayList<>(), new ArrayList<>());
  }

  static Message read(DataInputStream in) throws IOException {
    Message message = empty();
    for (int count = in.readInt(); count > 0; count--) {
      message.words.add(readWord(in));
    }
    for (int count = in.readInt(); count > 0; count--) {
      String name = readWord(in);
      byte[] bytes = new byte[Math.multiplyExact(in.readInt(), Float.BYTES)];
      in.readFully(bytes);
      float[] values = new float[bytes.length / Float.BYTES];
      ByteBuffer.wrap(bytes).asFloatBuffer().get(values);
      message.add(name, values);
    }
    return message;
  }

  void write(DataOutputStream out) throws IOException {
    out.writeInt(words.size());
    for (String word : words) {
      writeWord(word, out);
    }
    out.writeInt(arrays.size());
    for (Array array : arrays) {
      writeWord(array.name(), out);
      out.writeInt(array.values().length);
      ByteBuffer bytes = ByteBuffer.allocate(array.values().length * Float.BYTES);
      bytes.asFloatBuffer().put(array.values());
      out.write(bytes.array());
    }
    out.flush();
  }

  void add(String name, float[] values) {
    arrays.add(new Array(name, values));
  }

  void add(String name, Ears ears) {
    add(name + ".left", ears.left());
    add(name + ".right", ears.right());
  }

  /** Returns the arrays as the channels of some audio. */
  float[][] channels() {
    return arrays.stream().map(Array::values).toArray(float[][]::new);
  }

  String word(int index) {
    return words.get(index);
  }

  /** Returns a word unless it is empty, which stands for Python's None. */
  Optional<String> optional(int index) {
    return Optional.of(word(index)).filter(word -> !word.isEmpty());
  }

  double number(int index) {
    return Double.parseDouble(word(index));
  }

  List<String> from(int index) {
    return words.subList(index, words.size());
  }

  private static String readWord(DataInputStream in) throws IOException {
    return new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8);
  }

  private static void writeWord(String word, DataOutputStream out) throws IOException {
    byte[] bytes = word.getBytes(StandardCharsets.UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }
}
