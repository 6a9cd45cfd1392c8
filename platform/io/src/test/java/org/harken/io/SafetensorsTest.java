package org.harken.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harken.api.Model;
import org.harken.api.Tensor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SafetensorsTest {
  private static final Model MODEL =
      new Model(
          "test",
          Map.of("format", "demo", "note", "caf\u00e9 \"quoted\"\n"),
          Map.of(
              "weight", Tensor.of(new float[] {1, -2, 0.1f, 3, 4, 5}, 2, 3),
              "scalar", Tensor.of(new float[] {7}),
              "empty", Tensor.of(new float[0], 0, 4)));

  @TempDir Path folder;

  @Test
  void aWrittenModelReadsBackTheSame() {
    Path file = folder.resolve("m.safetensors");
    Safetensors.write(MODEL, file);
    Model read = Safetensors.read(file);
    assertThat(read.origin()).isEqualTo(file.toString());
    assertThat(read).usingRecursiveComparison().ignoringFields("origin").isEqualTo(MODEL);
  }

  @Test
  void theBytesWrittenAreFixed() {
    Path file = folder.resolve("m.safetensors");
    Safetensors.write(
        new Model("m", Map.of("b", "2", "a", "1"), Map.of("w", Tensor.of(new float[] {1}, 1))),
        file);
    String header =
        "{'__metadata__':{'a':'1','b':'2','checksum':'crc32-sum:aca16a6a'},'w':{'dtype':'F32','shape':[1],'data_offsets':[0,4]}} ";
    assertThat(file).hasBinaryContent(stored(header, "0000803f"));
  }

  @Test
  void tensorsThatABadCopyHasZeroedAreRefused() throws IOException {
    Path file = folder.resolve("m.safetensors");
    Safetensors.write(MODEL, file);
    byte[] bytes = Files.readAllBytes(file);
    Arrays.fill(bytes, bytes.length - Float.BYTES, bytes.length, (byte) 0);
    Files.write(file, bytes);
    assertThatThrownBy(() -> Safetensors.read(file))
        .hasMessageContainingAll(file.toString(), "fail their checksum");
  }

  @Test
  void halvesKeepThreeDigitsOfALongTensor() {
    float[] values = new float[40_000];
    IntStream.range(0, values.length).forEach(i -> values[i] = (float) Math.sin(i));
    Path file = folder.resolve("m.safetensors");
    Safetensors.writeHalf(
        new Model("m", Map.of(), Map.of("w", Tensor.of(values, values.length))), file);
    assertThat(Safetensors.read(file).tensor("w", values.length).values())
        .containsExactly(values, within(2.5e-4f));
    assertThat(file.toFile().length()).isLessThan(2L * values.length + 200);
  }

  @Test
  void aValueTooLargeForAHalfIsRefused() {
    Model model = new Model("m", Map.of(), Map.of("w", Tensor.of(new float[] {1e6f}, 1)));
    assertThatThrownBy(() -> Safetensors.writeHalf(model, folder.resolve("m")))
        .hasMessageContaining("w holds 1000000.0");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void allThreeWidthsLoadInAnyOrder() {
    Model model =
        read(
            stored(
                "{'a':{'dtype':'F16','shape':[1],'data_offsets':[12,14]},"
                    + "'b':{'shape':[1],'dtype':'F32','data_offsets':[8,12]},"
                    + "'c':{'data_offsets':[0,8],'dtype':'F64','shape':[1]}}",
                "000000000000f83f" + "00002040" + "00c3"));
    assertThat(Stream.of("a", "b", "c").map(name -> model.tensor(name, 1).values()[0]))
        .containsExactly(-3.5f, 2.5f, 1.5f);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          F32 | 2               | 8          | 0000803f     | is damaged: it is cut short
          F32 | 1               | 4          | 0000803f00   | goes on after its last tensor
          F32 | 2               | 4          | 0000803f     | the place of w does not fit its shape
          F32 | -1              | 4          | 0000803f     | its header is not
          I32 | 1               | 4          | 01000000     | stores w as I32; save it as F16, F32 or F64
          F32 | 1000000000      | 4000000000 | 00           | holds more than 25000000 numbers
          F32 | 65536,65536,65536,65536 | 0  | 00           | holds more than 25000000 numbers
          """)
  void aBadTensorIsRefusedWithItsCause(
      String type, String shape, long end, String data, String cause) {
    byte[] bytes =
        stored(
            "{'w':{'dtype':'%s','shape':[%s],'data_offsets':[0,%s]}}".formatted(type, shape, end),
            data);
    assertThatThrownBy(() -> read(bytes))
        .hasMessageStartingWith("m.safetensors ")
        .hasMessageContaining(cause);
  }

  @Test
  void aHugeHeaderIsRefusedUnread() {
    byte[] bytes = stored("{}", "");
    bytes[3] = 0x7f;
    assertThatThrownBy(() -> read(bytes)).hasMessageContaining("the limit is 1048576");
  }

  @Test
  void otherFilesAreToldWhatTheyAreNot() {
    assertThatThrownBy(() -> read(new byte[0])).hasMessageContaining("is empty");
    assertThatThrownBy(() -> read(new byte[99])).hasMessageContaining("is not a safetensors file");
    assertThatThrownBy(() -> Safetensors.read(folder)).hasMessageContaining("is a folder");
    assertThatThrownBy(() -> Safetensors.read(folder.resolve("x")))
        .hasMessageContaining("x does not exist");
  }

  @Test
  void aHeaderMayStartWithSpaces() {
    Model model =
        read(stored("  {'a':{'dtype':'F32','shape':[1],'data_offsets':[0,4]}} ", "0000803f"));
    assertThat(model.tensor("a", 1).values()).containsExactly(1);
  }

  @Test
  void damageEndsInAModelOrOurError() throws IOException {
    Path file = folder.resolve("m.safetensors");
    Safetensors.write(MODEL, file);
    Mutations.check(Files.readAllBytes(file), 5000, SafetensorsTest::read);
  }

  private static Model read(byte[] bytes) {
    return Safetensors.read(new ByteArrayInputStream(bytes), "m.safetensors");
  }

  private static byte[] stored(String header, String hex) {
    byte[] json = header.replace('\'', '"').getBytes(StandardCharsets.UTF_8);
    byte[] data = HexFormat.of().parseHex(hex);
    return ByteBuffer.allocate(8 + json.length + data.length)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putLong(json.length)
        .put(json)
        .put(data)
        .array();
  }
}
