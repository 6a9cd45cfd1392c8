package org.harken.lab.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harken.acoustics.Dice;
import org.harken.acoustics.Mix;
import org.harken.api.Ears;
import org.harken.api.HarkenException;
import org.harken.api.SettingException;
import org.harken.io.audio.Clip;
import org.harken.io.audio.WavWriter;
import org.harken.io.room.Room;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RendererTest {
  private static final int RATE = 16_000;

  @TempDir Path folder;

  /** A room whose left ear gets a gain of 1 + azimuth / 90 and whose right gets the rest of 2. */
  private Renderer panner() {
    writeRoom(
        folder.resolve("room"),
        IntStream.rangeClosed(-9, 9).map(i -> 10 * i),
        degrees -> new Ears(new float[] {1 + degrees / 90f}, new float[] {1 - degrees / 90f}));
    return new Renderer(Room.read(folder.resolve("room"), RATE, warning -> {}), RATE);
  }

  private static float[] ones() {
    float[] ones = new float[RATE + 37];
    Arrays.fill(ones, 1);
    return ones;
  }

  @Test
  void sweepPassesEachDirectionWithNoClickOrDip() {
    Ears heard = panner().play(ones(), Course.sweep(-90, 90, 0, 1));

    assertThat(heard.left()[0]).isCloseTo(0, within(1e-4f));
    assertThat(heard.left()[RATE / 2]).isCloseTo(1, within(1e-4f));
    assertThat(heard.left()[RATE]).isCloseTo(2, within(1e-4f));
    for (int n = 1; n < heard.length(); n++) {
      assertThat(heard.left()[n] + heard.right()[n]).isCloseTo(2, within(1e-4f));
      // Switching with no fade would jump by 0.11.
      assertThat(heard.left()[n]).isCloseTo(heard.left()[n - 1], within(0.002f));
    }
  }

  @Test
  void changeOfPlaceAtEveryStepKeepsTheLevel() {
    Ears heard = panner().play(ones(), seconds -> Math.round(100 * seconds) % 2 * 60);

    for (int n = 0; n < heard.length(); n++) {
      assertThat(heard.left()[n] + heard.right()[n]).isCloseTo(2, within(1e-4f));
    }
  }

  @Test
  void headTurnedLeftHearsTheSourceFurtherRight() {
    Renderer renderer = panner();

    assertThat(renderer.play(ones(), Course.fixed(10).seenFrom(Course.fixed(40))).left())
        .isEqualTo(renderer.play(ones(), Course.fixed(-30)).left());
  }

  @Test
  void directionThatTheRoomLacksIsNamed() {
    Renderer renderer = panner();

    assertThatThrownBy(() -> renderer.play(ones(), Course.fixed(135)))
        .isInstanceOf(HarkenException.class)
        .hasMessageContaining("135");
    assertThatThrownBy(() -> renderer.play(ones(), Course.sweep(0, 150, 0, 1)))
        .isInstanceOf(HarkenException.class)
        .hasMessageContaining("150");
  }

  @Test
  void sourcesStartAtTheStandardLevelWhateverTheirFilesHold() {
    Path file = writeSound(folder.resolve("a.wav"), 1);

    assertThat(Mix.rms(mix(file + "@0"))).isCloseTo(0.05, within(1e-4));
    assertThat(Mix.rms(mix(file + "@0,-20dB"))).isCloseTo(0.005, within(1e-5));
  }

  @Test
  void sceneLastsAsLongAsItsLongestSource() {
    Path brief = writeSound(folder.resolve("a.wav"), 1);
    Path lasting = writeSound(folder.resolve("b.wav"), 2);

    assertThat(mix(brief + "@0", lasting + "@30").length()).isEqualTo(2 * RATE);
  }

  @Test
  void namesOfTheSoundAndOfItsPathMayHoldAnAtSign() throws IOException {
    Path file = writeSound(folder.resolve("me@30@home.wav"), 1);
    Path path = Files.writeString(folder.resolve("walk@noon.csv"), "time,degrees\n0,-90\n1,90\n");

    Placement placement = Placement.parse(file + "@" + path + ",+3 dB");

    assertThat(placement.inputs()).containsExactly(file, path);
    assertThat(placement.decibels()).isEqualTo(3);
    assertThat(placement.course().apply(1).degreesAt(1)).isEqualTo(90);
  }

  @Test
  void sweepLastsAsLongAsItsSound() {
    assertThat(Placement.parse("a.wav@-90:270").course().apply(4).degreesAt(3)).isEqualTo(180);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a.wav",
        "@30",
        "a.wav@",
        "a.wav@left",
        "a.wav@NaN",
        "a.wav@30,-6",
        "a.wav@1:2:3",
        "a.wav@0,999dB"
      })
  void textOfNoKnownFormIsAWrongCall(String text) {
    assertThatThrownBy(() -> Placement.parse(text))
        .isInstanceOf(SettingException.class)
        .hasMessageContaining(text);
  }

  @Test
  void sixteenBitsAreTurnedDownWithAWarningInsteadOfClipping() {
    List<String> warnings = new ArrayList<>();
    Path file = folder.resolve("out.wav");

    Mixdown.writeSixteenBit(
        new Ears(new float[] {4, 1}, new float[] {-2, 0}), RATE, file, warnings::add);

    assertThat(warnings).singleElement().asString().contains("12.0 dB");
    float[][] written = Clip.read(file, warning -> {}).channels();
    assertThat(written[0]).containsExactly(new float[] {1, 0.25f}, within(1e-4f));
    assertThat(written[1]).containsExactly(new float[] {-0.5f, 0}, within(1e-4f));
  }

  private Ears mix(String... sources) {
    return Mixdown.of(
        Stream.of(sources).map(text -> Placement.parse(text).source(warning -> {})).toList(),
        panner(),
        Course.AHEAD,
        warning -> {});
  }

  private static Path writeSound(Path file, int seconds) {
    float[] noise = new Dice(1, 0).noise(seconds * RATE);
    return write(file, Mix.scaled(new Ears(noise, noise), 0.1));
  }

  private static void writeRoom(Path room, IntStream degrees, IntFunction<Ears> response) {
    try {
      StringBuilder index = new StringBuilder("azimuth,file\n");
      Files.createDirectories(room);
      degrees.forEach(
          at ->
              index
                  .append(at)
                  .append(',')
                  .append(write(room.resolve(at + ".wav"), response.apply(at)).getFileName())
                  .append('\n'));
      Files.writeString(room.resolve("index.csv"), index);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Path write(Path file, Ears ears) {
    try (WavWriter wav = new WavWriter(file, RATE)) {
      wav.append(ears);
      wav.commit();
    }
    return file;
  }
}
