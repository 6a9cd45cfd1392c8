package org.harken.io.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AudioFilesTest {
  @TempDir Path folder;

  @Test
  void foldersGiveTheirVisibleAudioSortedAndFilesStayAsGiven() throws IOException {
    Path top = folder.resolve(".takes");
    for (String name :
        List.of("b.WAV", "a/z.flac", "c.mp3", "._b.wav", ".git/x.wav", "notes.txt", "d.MOV")) {
      Files.createDirectories(top.resolve(name).getParent());
      Files.createFile(top.resolve(name));
    }
    Path named = Path.of("z.unknown");
    List<String> warnings = new ArrayList<>();
    assertThat(AudioFiles.expand(List.of(named, top), warnings::add))
        .containsExactly(
            named,
            top.resolve("a/z.flac"),
            top.resolve("b.WAV"),
            top.resolve("c.mp3"),
            top.resolve("d.MOV"));
    assertThat(warnings).singleElement().asString().contains("passed over 1 file");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkBackToTheTopIsNoLoop() throws IOException {
    Path file = Files.createFile(folder.resolve("a.wav"));
    Files.createSymbolicLink(folder.resolve("again"), folder);
    assertThat(AudioFiles.expand(List.of(folder))).containsExactly(file);
  }

  @Test
  void aFolderWithoutAudioIsAnError() {
    assertThatThrownBy(() -> AudioFiles.expand(List.of(folder)))
        .hasMessageStartingWith(folder + " holds no audio files");
  }
}
