package org.harken.io.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.harken.api.Ears;
import org.harken.api.SettingException;
import org.harken.io.NamedPipe;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EarInputTest {
  private static final int LENGTH = 20_000;
  private static final float[] LOW = Sounds.tone(440, Sounds.RATE, LENGTH);
  private static final float[] HIGH = Sounds.tone(997, Sounds.RATE, LENGTH);

  private final List<String> warnings = new ArrayList<>();
  @TempDir Path folder;

  @Test
  void aGoodRecordingGivesItsEarsAndNoWarning() throws IOException {
    Ears ears = drain(EarInput.open(file("a", LOW, HIGH), warnings::add));
    assertThat(ears.left()).isEqualTo(LOW);
    assertThat(ears.right()).isEqualTo(HIGH);
    assertThat(warnings).isEmpty();
  }

  @Test
  void monoAndSurplusChannelsSayWhichOptionHelps() throws IOException {
    Path mono = file("mono", LOW);
    Path three = file("three", LOW, HIGH, LOW);
    assertThatThrownBy(() -> EarInput.open(mono, warnings::add))
        .hasMessageStartingWith(mono + " has 1 channel")
        .hasMessageContaining("--left");
    assertThatThrownBy(() -> EarInput.open(three, warnings::add))
        .hasMessageContaining("has 3 channels")
        .hasMessageContaining("--channels");
    assertThatThrownBy(() -> EarInput.open(three, new ChannelChoice(1, 4), warnings::add))
        .hasMessageContaining("has no channel 4");
  }

  @Test
  void aChoiceCountsFromOneAndMaySwap() throws IOException {
    Ears ears =
        drain(
            EarInput.open(
                file("a", new float[LENGTH], LOW, HIGH),
                ChannelChoice.parse(" 3, 2"),
                warnings::add));
    assertThat(ears.left()).isEqualTo(HIGH);
    assertThat(ears.right()).isEqualTo(LOW);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0,1", "2,2", "1", "1,2,3", "L,R", "1,99999999999"})
  void aBadChoiceIsAWrongCall(String text) {
    assertThatThrownBy(() -> ChannelChoice.parse(text))
        .isInstanceOf(SettingException.class)
        .hasMessageContaining(text);
  }

  @Test
  void twoMonoFilesStayAlignedThoughTheirBlocksDiffer() throws IOException {
    byte[] wide = Sounds.pcm(new float[][] {Arrays.copyOf(HIGH, LENGTH + 5)}, 64, true, false);
    Path right =
        Files.write(
            folder.resolve("right"),
            new Wav("RIFF").format(3, 1, 64, false).chunk("data", wide).bytes());
    Ears ears = drain(EarInput.openPair(file("left", LOW), right, warnings::add));
    assertThat(ears.left()).isEqualTo(LOW);
    assertThat(ears.right()).isEqualTo(HIGH);
    assertThat(warnings).singleElement().asString().contains("differ in length");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void oneWriterMayFeedBothPipesOfAPair() throws Exception {
    file("low", LOW);
    file("high", HIGH);
    Path left = NamedPipe.at(folder.resolve("left"));
    Path right = NamedPipe.at(folder.resolve("right"));
    new ProcessBuilder("sh", "-c", "exec 3>left 4>right; cat low >&3 & cat high >&4")
        .directory(folder.toFile())
        .start();

    Ears ears = drain(EarInput.openPair(left, right, warnings::add));
    assertThat(ears.left()).isEqualTo(LOW);
    assertThat(ears.right()).isEqualTo(HIGH);
  }

  @Test
  void aPairMustBeMonoAndAtOneRate() throws IOException {
    Path left = file("left", LOW);
    Path stereo = file("stereo", LOW, HIGH);
    Path faster =
        Files.write(folder.resolve("faster"), Wav.patched(Wav.of(HIGH), Wav.RATE_AT, 48_000));
    assertThatThrownBy(() -> EarInput.openPair(left, stereo, warnings::add))
        .hasMessageStartingWith(stereo + " has 2 channels");
    assertThatThrownBy(() -> EarInput.openPair(left, faster, warnings::add))
        .hasMessageContaining("at 48000 Hz");
  }

  private Path file(String name, float[]... channels) throws IOException {
    return Files.write(folder.resolve(name), Wav.of(channels));
  }

  private static Ears drain(EarInput input) {
    try (input) {
      List<Ears> blocks =
          Stream.generate(input::next).takeWhile(Optional::isPresent).map(Optional::get).toList();
      return new Ears(
          Resampler.joined(blocks.stream().map(Ears::left).toList()),
          Resampler.joined(blocks.stream().map(Ears::right).toList()));
    }
  }
}
