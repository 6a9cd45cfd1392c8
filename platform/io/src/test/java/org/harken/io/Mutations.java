package org.harken.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.harken.api.HarkenException;

/** Damages a valid file in seeded ways, and holds a parser to a result or our own error. */
public final class Mutations {
  /** Reads a file that may be damaged. */
  public interface Parser {
    void parse(byte[] bytes) throws IOException;
  }

  /** Far above the time needed: it only turns a hang into a failure. */
  private static final Duration HANG = Duration.ofMinutes(5);

  private static final int HEADER_BYTES = 96;
  private static final byte[] EXTREMES = {0, -1, 127, -128, 1, '"', ',', '\n', '9'};

  private Mutations() {}

  public static void check(byte[] valid, int rounds, Parser parser) {
    assertTimeoutPreemptively(
        HANG,
        () -> {
          parser.parse(valid);
          int refused = 0;
          for (int seed = 0; seed < rounds; seed++) {
            try {
              parser.parse(mutated(valid, new SplittableRandom(seed)));
            } catch (HarkenException e) {
              assertThat(e.getMessage()).as("seed %d", seed).hasLineCount(1);
              refused++;
            } catch (RuntimeException e) {
              throw new AssertionError("seed " + seed, e);
            }
          }
          assertThat(refused).isPositive();
        });
  }

  private static byte[] mutated(byte[] valid, SplittableRandom random) {
    byte[] bytes = valid.clone();
    for (int edits = random.nextInt(1, 4); edits > 0 && bytes.length > 0; edits--) {
      int at =
          random.nextInt(
              random.nextBoolean() ? bytes.length : Math.min(bytes.length, HEADER_BYTES));
      int end = Math.min(bytes.length, at + random.nextInt(1, 9));
      switch (random.nextInt(6)) {
        case 0 -> bytes = Arrays.copyOf(bytes, at);
        case 1 -> System.arraycopy(bytes, end, bytes, at, bytes.length - end);
        case 2 -> bytes[at] = (byte) random.nextInt();
        case 3 -> bytes[at] = (byte) (bytes[at] ^ 1 << random.nextInt(8));
        default -> Arrays.fill(bytes, at, end, EXTREMES[random.nextInt(EXTREMES.length)]);
      }
    }
    return bytes;
  }
}
