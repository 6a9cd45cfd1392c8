package org.harken.cli.input;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.harken.io.audio.EarInput;

/**
 * Two-ear audio that is not open yet.
 *
 * @param name what to call it in the output
 * @param files what it is read from, which no output may replace
 * @param raw whether only the user has said what its samples are
 * @param opener opens it
 */
public record Recording(String name, List<Path> files, boolean raw, Supplier<EarInput> opener) {
  /** Opens the audio, which the caller closes. */
  public EarInput open() {
    return opener.get();
  }

  /** Tells whether the audio arrives as it happens. */
  public boolean isLive() {
    return files.isEmpty() || !files.stream().allMatch(Files::isRegularFile);
  }

  /** Words a warning about what was heard in it. */
  public String warning(String text) {
    return name
        + ": "
        + text
        + (raw ? " (or are --rate, --encoding or --channel-count wrong?)" : "");
  }
}
