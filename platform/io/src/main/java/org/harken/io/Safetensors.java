package org.harken.io;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.harken.api.HarkenException;
import org.harken.api.Model;
import org.harken.api.Tensor;
import org.harken.io.SafetensorsHeader.Entry;

/** Reads and writes models as safetensors: a length, a JSON header, then the tensors' bytes. */
public final class Safetensors {
  /**
   * It belongs to the file and not to the model, so it is added in writing and dropped in reading.
   */
  private static final String CHECKSUM = "checksum";

  /** The sum of each tensor's CRC-32, which stays right if another writer reorders them. */
  private static final String CRC_SUM = "crc32-sum:";

  private Safetensors() {}

  /** Reads a model whose tensors are F16, F32 or F64. */
  public static Model read(Path file) {
    try (InputStream in = InputFile.open(file)) {
      return read(in, file.toString());
    } catch (IOException e) {
      throw Messages.cannotRead(file, e);
    }
  }

  /** Reads a model from a stream, which is left open; {@code origin} names it in messages. */
  public static Model read(InputStream in, String origin) {
    try {
      SafetensorsHeader header = readHeader(in, origin);
      Map<String, Tensor> tensors = new TreeMap<>();
      int checksum = 0;
      for (Entry entry : checkedEntries(header, origin)) {
        CRC32 crc = new CRC32();
        float[] values =
            typeOf(entry, origin).read(new CheckedInputStream(in, crc), (int) count(entry));
        checksum += (int) crc.getValue();
        tensors.put(entry.name(), new Tensor(entry.shape(), values));
      }
      if (in.read() >= 0) {
        throw Messages.damaged(origin, "it goes on after its last tensor");
      }
      Map<String, String> metadata = new TreeMap<>(header.metadata());
      String stated = metadata.remove(CHECKSUM);
      if (stated != null && stated.startsWith(CRC_SUM) && !stated.equals(text(checksum))) {
        throw new HarkenException(
            "%s is damaged: its tensors fail their checksum; copy it again, or if you changed them yourself, drop '%s' from its metadata"
                .formatted(origin, CHECKSUM));
      }
      return new Model(origin, metadata, tensors);
    } catch (EOFException e) {
      throw Messages.damaged(origin, "it is cut short");
    } catch (IOException e) {
      throw Messages.cannotRead(origin, e);
    }
  }

  /** Writes a model with F32 tensors. Equal models give equal bytes. */
  public static void write(Model model, Path file) {
    writeAs(TensorType.F32, model, file);
  }

  /** Writes a model with F16 tensors, which halves its size and keeps three digits. */
  public static void writeHalf(Model model, Path file) {
    for (Map.Entry<String, Tensor> tensor : model.tensors().entrySet()) {
      for (float value : tensor.getValue().values()) {
        if (!(Math.abs(value) <= Half.LARGEST)) {
          throw new HarkenException(
              "%s can't be written as F16: %s holds %s; write it as F32"
                  .formatted(file, tensor.getKey(), value));
        }
      }
    }
    writeAs(TensorType.F16, model, file);
  }

  private static void writeAs(TensorType type, Model model, Path file) {
    List<Entry> entries = new ArrayList<>();
    long start = 0;
    for (Map.Entry<String, Tensor> tensor : model.tensors().entrySet()) {
      long end = start + (long) tensor.getValue().values().length * type.bytes;
      entries.add(new Entry(tensor.getKey(), type.name(), tensor.getValue().shape(), start, end));
      start = end;
    }
    OutputFile.write(
        file,
        out -> {
          Map<String, String> metadata = new TreeMap<>(model.metadata());
          metadata.put(CHECKSUM, text(checksum(type, model)));
          byte[] header = new SafetensorsHeader(metadata, entries).toBytes();
          out.write(
              ByteBuffer.allocate(Long.BYTES).putLong(Long.reverseBytes(header.length)).array());
          out.write(header);
          for (Tensor tensor : model.tensors().values()) {
            type.write(tensor.values(), out);
          }
        });
  }

  private static int checksum(TensorType type, Model model) throws IOException {
    int sum = 0;
    for (Tensor tensor : model.tensors().values()) {
      CRC32 crc = new CRC32();
      type.write(tensor.values(), new CheckedOutputStream(OutputStream.nullOutputStream(), crc));
      sum += (int) crc.getValue();
    }
    return sum;
  }

  private static String text(int checksum) {
    return CRC_SUM + HexFormat.of().toHexDigits(checksum);
  }

  private static SafetensorsHeader readHeader(InputStream in, String origin) throws IOException {
    byte[] start = in.readNBytes(Long.BYTES + 1);
    if (start.length <= Long.BYTES || "{ \t\r\n".indexOf(start[Long.BYTES]) < 0) {
      String what = start.length == 0 ? " is empty" : " is not a safetensors file";
      throw new HarkenException(origin + what + "; harken enrol and harken train make models");
    }
    long length = ByteBuffer.wrap(start).order(ByteOrder.LITTLE_ENDIAN).getLong();
    if (length < 1 || length > Limits.MODEL_HEADER_BYTES) {
      throw Messages.damaged(
          origin,
          "its header claims %s bytes, and the limit is %s"
              .formatted(Long.toUnsignedString(length), Limits.MODEL_HEADER_BYTES));
    }
    byte[] text = new byte[(int) length];
    text[0] = start[Long.BYTES];
    if (in.readNBytes(text, 1, text.length - 1) < text.length - 1) {
      throw new EOFException();
    }
    try {
      return SafetensorsHeader.parse(text);
    } catch (IOException e) {
      throw Messages.damaged(origin, "its header is not a JSON list of tensors");
    }
  }

  /** Returns the entries in the order of their bytes, once all are known to be safe to allocate. */
  private static List<Entry> checkedEntries(SafetensorsHeader header, String origin) {
    List<Entry> entries = new ArrayList<>(header.entries());
    entries.sort(Comparator.comparingLong(Entry::start).thenComparingLong(Entry::end));
    double values = 0;
    long position = 0;
    for (Entry entry : entries) {
      values += count(entry);
      if (!(values <= Limits.MODEL_VALUES)) {
        throw new HarkenException(
            origin + " holds more than " + Limits.MODEL_VALUES + " numbers; use a smaller model");
      }
      long end = position + Math.round(count(entry)) * typeOf(entry, origin).bytes;
      if (entry.start() != position || entry.end() != end) {
        throw Messages.damaged(
            origin, "the place of " + Messages.excerpt(entry.name()) + " does not fit its shape");
      }
      position = end;
    }
    return entries;
  }

  /** Multiplies as doubles, which can't wrap round to a small number. */
  private static double count(Entry entry) {
    double count = 1;
    for (int length : entry.shape()) {
      count *= length;
    }
    return count;
  }

  private static TensorType typeOf(Entry entry, String origin) {
    try {
      return TensorType.valueOf(entry.type());
    } catch (IllegalArgumentException e) {
      throw new HarkenException(
          "%s stores %s as %s; save it as F16, F32 or F64"
              .formatted(origin, Messages.excerpt(entry.name()), Messages.excerpt(entry.type())),
          e);
    }
  }
}
