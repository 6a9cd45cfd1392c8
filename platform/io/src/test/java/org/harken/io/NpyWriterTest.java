package org.harken.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NpyWriterTest {
  @TempDir Path folder;

  @Test
  void theHeaderCountsTheFramesAndAlignsTheData() throws IOException {
    Path file = folder.resolve("a.npy");
    try (NpyWriter writer = new NpyWriter(file, 2, 3)) {
      writer.append(new float[] {0, 1, 2});
      writer.append(new float[] {3, 4, 5, 6, 7, 8, 9, 10, 11});
      writer.commit();
    }
    byte[] bytes = Files.readAllBytes(file);
    ByteBuffer view = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    assertThat(bytes).hasSize(128 + 12 * 4).startsWith(0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0, 118, 0);
    assertThat(new String(bytes, 10, 118, StandardCharsets.US_ASCII))
        .endsWith("\n")
        .isEqualToIgnoringWhitespace("{'descr':'<f4','fortran_order':False,'shape':(2,2,3,)}");
    assertThat(view.getFloat(128 + 11 * 4)).isEqualTo(11);
  }

  @Test
  void aPartOfAFrameLeavesNoFile() {
    try (NpyWriter writer = new NpyWriter(folder.resolve("a.npy"), 2)) {
      writer.append(new float[3]);
      assertThatThrownBy(writer::commit).isInstanceOf(IllegalStateException.class);
    }
    assertThat(folder).isEmptyDirectory();
  }
}
