package org.harken.io.audio;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.harken.api.SettingException;

/** How one uncompressed sample is stored, by ffmpeg's names, and ALSA's for what ffmpeg lacks. */
public enum Encoding {
  U8(1),
  S8(1),
  S16LE(2),
  S16BE(2),
  S24LE(3),
  S24BE(3),
  S32LE(4),
  S32BE(4),
  S64LE(8),
  S64BE(8),
  F32LE(4),
  F32BE(4),
  F64LE(8),
  F64BE(8),
  MULAW(1),
  ALAW(1),
  U16LE(2),
  U16BE(2),
  U24LE(3),
  U24BE(3),
  U32LE(4),
  U32BE(4),
  // These lie in the low bits of their bytes.
  S24_LE(4, 24),
  S24_BE(4, 24),
  U24_LE(4, 24),
  U24_BE(4, 24),
  S20_LE(4, 20),
  S20_BE(4, 20),
  S20_3LE(3, 20),
  S20_3BE(3, 20),
  S18_3LE(3, 18),
  S18_3BE(3, 18);

  private final int bytes;
  private final int bits;

  Encoding(int bytes) {
    this(bytes, 8 * bytes);
  }

  Encoding(int bytes, int bits) {
    this.bytes = bytes;
    this.bits = bits;
  }

  /**
   * Returns the encoding of a name such as {@code s16le} or ALSA's {@code S16_LE}. In ALSA, {@code
   * S24_LE} takes four bytes, and {@code S24_3LE} three.
   *
   * @throws SettingException if there is none
   */
  public static Encoding named(String name) {
    String alsa = name.strip().toUpperCase(Locale.ROOT);
    String plain =
        alsa.replace("24_3", "24")
            .replace("FLOAT64", "F64")
            .replace("FLOAT", "F32")
            .replace("_", "");
    return find(alsa)
        .or(() -> find(plain))
        .or(() -> find(plain + "LE"))
        .orElseThrow(
            () ->
                new SettingException(
                    "no encoding named '" + name + "'; known: " + Arrays.toString(values())));
  }

  /** Returns the signed integers of a width, if we read them. */
  static Optional<Encoding> signed(int bytes, ByteOrder order) {
    return bytes == 1 ? Optional.of(S8) : find("s" + 8 * bytes + suffix(order));
  }

  /** Returns the floats of a width, if we read them. */
  static Optional<Encoding> floating(int bytes, ByteOrder order) {
    return find("f" + 8 * bytes + suffix(order));
  }

  /** Returns the size of one sample. */
  public int bytes() {
    return bytes;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Fills one channel from interleaved frames. */
  void decode(ByteBuffer frames, int channel, int channels, float[] samples) {
    frames.order(name().endsWith("LE") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    for (int i = 0; i < samples.length; i++) {
      samples[i] = sample(frames, (i * channels + channel) * bytes);
    }
  }

  private float sample(ByteBuffer data, int at) {
    return switch (this) {
      case U8 -> ((data.get(at) & 0xff) - 128) * 0x1p-7f;
      case S8 -> data.get(at) * 0x1p-7f;
      case S16LE, S16BE -> data.getShort(at) * 0x1p-15f;
      case S24LE -> (data.getShort(at + 1) << 8 | (data.get(at) & 0xff)) * 0x1p-23f;
      case S24BE -> (data.getShort(at) << 8 | (data.get(at + 2) & 0xff)) * 0x1p-23f;
      case S32LE, S32BE -> (float) data.getInt(at) * 0x1p-31f;
      case F32LE, F32BE -> data.getFloat(at);
      case F64LE, F64BE -> (float) data.getDouble(at);

      case MULAW -> expandMuLaw(~data.get(at)) * 0x1p-15f;
      case ALAW -> expandALaw(data.get(at) ^ 0x55) * 0x1p-15f;
      default -> integer(data, at);
    };
  }

  private float integer(ByteBuffer data, int at) {
    long value = 0;
    for (int i = 0; i < bytes; i++) {
      int next = data.order().equals(ByteOrder.BIG_ENDIAN) ? i : bytes - 1 - i;
      value = value << 8 | (data.get(at + next) & 0xff);
    }
    long atTop = value << (Long.SIZE - bits);
    return (float) (name().charAt(0) == 'U' ? atTop ^ Long.MIN_VALUE : atTop) * 0x1p-63f;
  }

  // Both laws of ITU-T G.711 hold a sign, three bits of exponent and four of mantissa.
  private static int expandMuLaw(int code) {
    int size = ((8 * (code & 15) + 132) << (code >> 4 & 7)) - 132;
    return (code & 0x80) == 0 ? size : -size;
  }

  private static int expandALaw(int code) {
    int exponent = code >> 4 & 7;
    int size = exponent == 0 ? 16 * (code & 15) + 8 : (16 * (code & 15) + 264) << (exponent - 1);
    return (code & 0x80) == 0 ? -size : size;
  }

  private static String suffix(ByteOrder order) {
    return order.equals(ByteOrder.LITTLE_ENDIAN) ? "le" : "be";
  }

  private static Optional<Encoding> find(String name) {
    return Arrays.stream(values()).filter(known -> known.name().equalsIgnoreCase(name)).findFirst();
  }
}
