package org.harken.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "no file there has such a name")
class ReportInBrowserTest {
  private static final String NAME = "<img src=x> &amp; \"Tom's\" 100%s <!--.wav";

  /** The heat maps' darkest colour, which nothing else on the page has. */
  private static final int NIGHT = 0xff0b1226;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"locate", "track"})
  void namesStayTextAndThePicturesShow(String command) throws Exception {
    Path page = folder.resolve("page.html");
    assertThat(Run.of(command, Sample.wav(folder.resolve(NAME)), "--report", page).status())
        .isZero();

    // A picture's Base64 may spell anything.
    String document =
        Browser.open(page.toUri().toString(), folder).replaceAll("base64,[A-Za-z0-9+/=]+", "");
    assertThat(document)
        .contains(
            "&lt;img src=x&gt; &amp;amp; \"Tom's\" 100%s &lt;!--.wav</h1>",
            "Directions round the head")
        .doesNotContain("<img", "<script", "NaN", "http:", "https:");
    BufferedImage shot = ImageIO.read(folder.resolve("shot.png").toFile());
    int[] pixels = shot.getRGB(0, 0, shot.getWidth(), shot.getHeight(), null, 0, shot.getWidth());
    assertThat(Arrays.stream(pixels).filter(pixel -> pixel == NIGHT).count()).isGreaterThan(10_000);
  }
}
