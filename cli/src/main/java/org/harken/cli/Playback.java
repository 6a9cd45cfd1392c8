package org.harken.cli;

import java.io.ByteArrayOutputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.harken.api.Ears;
import org.harken.cli.input.Recording;
import org.harken.io.audio.Resampler;
import org.harken.io.audio.WavEncoder;

/**
 * The audio of a meeting's report. A short recording goes into the page, and a long one is linked.
 */
final class Playback {
  private static final int RATE = 16_000;

  /** That makes a page of 15 MB. */
  private static final int LONGEST_SECONDS = 180;

  /** A quiet recording is turned up until its peak is here. */
  private static final double PEAK = 0.9;

  private final Recording recording;
  private final int rate;
  private final Path page;
  private final List<Ears> blocks = new ArrayList<>();
  private double seconds;

  Playback(Recording recording, int rate, Path page) {
    this.recording = recording;
    this.rate = rate;
    this.page = page;
  }

  void push(Ears block) {
    if (fits((double) block.length() / rate)) {
      blocks.add(block);
    }
  }

  void skip(double gap) {
    if (fits(gap)) {
      blocks.add(Ears.silence((int) Math.round(gap * rate)));
    }
  }

  private boolean fits(double more) {
    seconds += more;
    if (seconds > LONGEST_SECONDS) {
      blocks.clear();
    }
    return seconds <= LONGEST_SECONDS;
  }

  /** Returns where the page finds the audio, unless it is long and is no one file that plays. */
  Optional<String> address() {
    if (seconds <= LONGEST_SECONDS) {
      return Optional.of("data:audio/wav;base64," + Base64.getEncoder().encodeToString(wav()));
    }
    return recording.files().size() != 1
            || recording.isLive()
            || recording.raw()
            || recording.files().get(0).startsWith("/dev")
        ? Optional.empty()
        : Optional.of(link(recording.files().get(0)));
  }

  /** The link is relative, so that the page and the recording can be handed on together. */
  private String link(Path file) {
    Path folder = Objects.requireNonNull(SourceFiles.place(page).getParent());
    Path target = SourceFiles.place(file);
    if (!Objects.equals(folder.getRoot(), target.getRoot())) {
      return target.toUri().toString();
    }
    List<String> names = new ArrayList<>();
    folder
        .relativize(target)
        .forEach(
            name ->
                names.add(
                    URLEncoder.encode(name.toString(), StandardCharsets.UTF_8)
                        .replace("+", "%20")));
    return String.join("/", names);
  }

  private byte[] wav() {
    Ears all = new Ears(ear(Ears::left), ear(Ears::right));
    double peak = 1e-9;
    for (int n = 0; n < all.length(); n++) {
      peak = Math.max(peak, Math.max(Math.abs(all.left()[n]), Math.abs(all.right()[n])));
    }
    for (int n = 0; n < all.length(); n++) {
      all.left()[n] *= (float) (PEAK / peak);
      all.right()[n] *= (float) (PEAK / peak);
    }
    WavEncoder encoder = new WavEncoder(RATE, false);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.writeBytes(encoder.header(all.length()));
    bytes.writeBytes(encoder.samples(all));
    return bytes.toByteArray();
  }

  private float[] ear(Function<Ears, float[]> side) {
    return Resampler.resample(Resampler.joined(blocks.stream().map(side).toList()), rate, RATE);
  }
}
