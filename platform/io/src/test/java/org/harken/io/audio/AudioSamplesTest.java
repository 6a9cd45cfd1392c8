package org.harken.io.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harken.io.text.Row;
import org.harken.io.text.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Files that other software wrote, against what other decoders read from them. */
@EnabledIfSystemProperty(named = "harken.data", matches = ".+")
class AudioSamplesTest {
  private static final Path DATA = Path.of(System.getProperty("harken.data", ""));

  static List<Row> samples() {
    return Table.read(
        DATA.resolve("formats/audio/expected.csv"),
        List.of("file", "sample_rate", "channels", "frames", "rms_1", "rms_2", "peak"),
        List.of());
  }

  @ParameterizedTest
  @MethodSource("samples")
  void eachSampleReadsAsListed(Row listed) {
    Clip clip = Clip.read(listed.path("file"), Sounds::unexpected);
    float[][] channels = clip.channels();
    boolean lossy = listed.text("file").matches(".*\\.(mp3|ogg|m4a|opus)");
    double percent = lossy ? 0.2 : 0.001;
    assertThat((double) clip.originalRate()).isEqualTo(listed.number("sample_rate"));
    assertThat((double) channels.length).isEqualTo(listed.number("channels"));
    assertThat((double) channels[0].length)
        .isCloseTo(listed.number("frames"), within(lossy ? 2304.0 : 0));
    for (int i = 0; i < Math.min(2, channels.length); i++) {
      double rms = Math.sqrt(squares(channels[i]).average().orElseThrow());
      assertThat(rms).isCloseTo(listed.number("rms_" + (i + 1)), withinPercentage(percent));
    }
    double peak =
        Math.sqrt(
            Stream.of(channels).flatMapToDouble(AudioSamplesTest::squares).max().orElseThrow());
    assertThat(peak).isCloseTo(listed.number("peak"), withinPercentage(percent));
  }

  @Test
  void theWholeCorpusReadsWithoutAWarning() {
    assertThat(AudioFiles.expand(List.of(DATA.resolve("corpus"))))
        .allSatisfy(
            file -> assertThat(Clip.read(file, Sounds::unexpected).channels()[0]).isNotEmpty());
  }

  private static DoubleStream squares(float[] samples) {
    return IntStream.range(0, samples.length).mapToDouble(i -> (double) samples[i] * samples[i]);
  }
}
