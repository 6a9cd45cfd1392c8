package org.harken.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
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
    Optional<Path> browser = Sample.onPath("chromium", "chromium-browser", "google-chrome");
    assumeTrue(browser.isPresent(), "needs Chromium");
    Path page = folder.resolve("page.html");
    assertThat(Run.of(command, Sample.wav(folder.resolve(NAME)), "--report", page).status())
        .isZero();

    // A picture's Base64 may spell anything.
    String document = open(browser.get(), page).replaceAll("base64,[A-Za-z0-9+/=]+", "");
    assertThat(document)
        .contains(
            "&lt;img src=x&gt; &amp;amp; \"Tom's\" 100%s &lt;!--.wav</h1>",
            "Directions round the head")
        .doesNotContain("<img", "<script", "NaN", "http:", "https:");
    BufferedImage shot = ImageIO.read(folder.resolve("shot.png").toFile());
    int[] pixels = shot.getRGB(0, 0, shot.getWidth(), shot.getHeight(), null, 0, shot.getWidth());
    assertThat(Arrays.stream(pixels).filter(pixel -> pixel == NIGHT).count()).isGreaterThan(10_000);
  }

  /** Returns the document as the browser parsed it, and leaves a screenshot. */
  private String open(Path browser, Path page) throws Exception {
    List<String> call =
        new ArrayList<>(
            List.of(
                browser.toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + folder.resolve("profile"),
                "--window-size=1100,1300",
                "--screenshot=" + folder.resolve("shot.png"),
                "--dump-dom",
                page.toUri().toString()));
    if (System.getProperty("user.name").equals("root")) {
      call.add(1, "--no-sandbox");
    }
    Path dump = folder.resolve("dump.html");
    Process process =
        new ProcessBuilder(call)
            .redirectOutput(dump.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroy();
    }
    return Files.readString(dump);
  }
}
