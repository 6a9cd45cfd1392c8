package org.harken.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** A headless Chromium. A test that opens a page is skipped without one. */
final class Browser {
  private Browser() {}

  /** Returns the document as the browser parsed it, and leaves shot.png in a folder. */
  static String open(String address, Path folder) throws Exception {
    Optional<Path> browser = Sample.onPath("chromium", "chromium-browser", "google-chrome");
    assumeTrue(browser.isPresent(), "needs Chromium");
    List<String> call =
        new ArrayList<>(
            List.of(
                browser.get().toString(),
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
                // A live page fills after it has loaded. Virtual time stands still while a fetch
                // is open, as that of a report's audio may stay.
                address.startsWith("http:") ? "--virtual-time-budget=500" : "--timeout=60000",
                address));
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
