package org.harken.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.harken.io.Limits;
import org.harken.io.Mutations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
  private static final String CLEAN = "file,azimuth\ncaf\u00e9 1.wav,-30.5\nb.wav,90\n";
  private static final List<String> RESULT = List.of("caf\u00e9 1.wav@-30.5", "b.wav@90.0");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void unicodeReadsWithOrWithoutItsMark(String charset) throws IOException {
    assertThat(scenes(CLEAN.getBytes(charset))).isEqualTo(RESULT);
    assertThat(scenes(("\ufeff" + CLEAN).getBytes(charset))).isEqualTo(RESULT);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "file,azimuth\r\ncaf\u00e9 1.wav,-30.5\r\nb.wav,90",
        "file,azimuth\rcaf\u00e9 1.wav,-30.5\rb.wav,90\r",
        "sep=;\nfile;azimuth\ncaf\u00e9 1.wav;-30,5\nb.wav;90\n",
        "File\tAZIMUTH (deg)\ncaf\u00e9 1.wav\t\u221230,5\u00b0\nb.wav\t+9e1\n",
        " file , azimuth \n \"caf\u00e9 1.wav\" , \"-30,5\" \n\u00a0b.wav\u200b,90\n",
        "The \"azimuth of each file\n\nfile,azimuth,,\n,,,\ncaf\u00e9 1.wav,-30.5,,\n\n# left\nb.wav,90\n",
        ",azimuth,note,file\n0,-30.5,\"two\nlines\",caf\u00e9 1.wav\n1,90,,b.wav\n"
      })
  void whatPeopleWriteGivesTheCleanResult(String text) throws IOException {
    assertThat(scenes(text)).isEqualTo(RESULT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
          file,azimuth/a,-30,5             > line 2: 3 cells for 2 columns
          Title//file,azimuth//a,left      > line 5: azimuth 'left' is not a number
          file,azimuth,n/a,1,"x/y"/b,NaN   > line 4: azimuth 'NaN' is not a number
          file,azimuth/a,1e999             > line 2: azimuth '1e999' is too large
          file,azimuth/a,"1,234"           > line 2: azimuth '1,234' may hold a decimal comma
          file;azimuth/a;1,5/b;1.234       > line 3: azimuth '1.234' has another decimal mark
          file,azimuth/a                   > line 2: azimuth is empty
          file,azimuth/a,1/"b,2/c,3        > line 3: a quoted cell does not end
          file,azimuth,Azimuth/a,1,2       > line 1: two columns give azimuth
          file,azimuth (rad)/a,1           > it needs a header row with file,azimuth
          file,azimuth                     > has no rows
          /                                > is empty
          """)
  void whatIsAmbiguousIsRefusedWithItsLine(String text, String message) {
    assertThatThrownBy(() -> scenes(text.replace('/', '\n')))
        .hasMessageStartingWith(folder.toString())
        .hasMessageContaining(message);
  }

  @Test
  void aCodePageIsRefusedOnlyWhereItMatters() throws IOException {
    assertThat(
            scenes(
                "Caf\u00e9\nfile,azimuth,note\na,1,\u00e9".getBytes(StandardCharsets.ISO_8859_1)))
        .containsExactly("a@1.0");
    assertThatThrownBy(() -> scenes(CLEAN.getBytes(StandardCharsets.ISO_8859_1)))
        .hasMessageContainingAll("line 2", "save the file as UTF-8");
  }

  @Test
  void pathsStartAtTheTablesFolderAndOptionalCellsMayBeEmpty() throws IOException {
    Path file =
        Files.writeString(folder.resolve("t.csv"), "file,target\nsub\\a.wav,alice\n#1.wav,\n");
    assertThat(Table.read(file, List.of("file"), List.of("target")))
        .extracting(row -> row.path("file") + " " + row.optional("target").orElse("none"))
        .containsExactly(
            folder.resolve("sub/a.wav") + " alice", folder.resolve("#1.wav") + " none");
  }

  @Test
  void tablesPastTheLimitsAreRefused() {
    assertThatThrownBy(() -> scenes(CLEAN + ",".repeat(1 << 20)))
        .hasMessageContaining("a row of more than");
    assertThatThrownBy(() -> scenes(CLEAN + "\"" + "a,1\n".repeat(1 << 18)))
        .hasMessageContaining("a row of more than");
    assertThatThrownBy(() -> scenes(CLEAN + "a,1\n".repeat(Limits.TABLE_ROWS)))
        .hasMessageContaining("more than 200000 rows");
    assertThatThrownBy(() -> scenes(CLEAN + ("a".repeat(997) + ",1\n").repeat(30_001)))
        .hasMessageContaining("more than 30000000 characters");
  }

  @Test
  void damageEndsInRowsOrOurError() {
    Mutations.check(CLEAN.getBytes(StandardCharsets.UTF_8), 2000, this::scenes);
    Mutations.check(
        "Title\nfile;azimuth\n\"a;b\";1,5\n".getBytes(StandardCharsets.UTF_16), 1000, this::scenes);
  }

  private List<String> scenes(String text) throws IOException {
    return scenes(text.getBytes(StandardCharsets.UTF_8));
  }

  private List<String> scenes(byte[] bytes) throws IOException {
    Path file = Files.write(folder.resolve("t.csv"), bytes);
    return Table.read(file, List.of("file", "azimuth"), List.of()).stream()
        .map(row -> row.text("file") + "@" + row.number("azimuth"))
        .toList();
  }
}
