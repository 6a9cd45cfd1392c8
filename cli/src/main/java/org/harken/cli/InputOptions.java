package org.harken.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.harken.api.HarkenException;
import org.harken.api.SettingException;
import org.harken.cli.input.CaptureDevice;
import org.harken.cli.input.RawFormat;
import org.harken.cli.input.Recording;
import org.harken.io.InputFile;
import org.harken.io.audio.AudioFiles;
import org.harken.io.audio.AudioInput;
import org.harken.io.audio.ChannelChoice;
import org.harken.io.audio.EarInput;
import org.harken.io.audio.Encoding;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where the two ears are in the audio. */
final class InputOptions {
  private static final Path STANDARD_INPUT = Path.of("-");
  private static final int CAPTURE_RATE = 48_000;

  private final Terminal terminal;

  @Option(
      names = "--channels",
      paramLabel = "L,R",
      description = "The channels that are the left and the right ear, counted from 1.")
  private @Nullable String channels;

  @Option(names = "--left", paramLabel = "FILE", description = "A mono file of the left ear.")
  private @Nullable Path left;

  @Option(names = "--right", paramLabel = "FILE", description = "A mono file of the right ear.")
  private @Nullable Path right;

  @Option(
      names = "--rate",
      paramLabel = "HZ",
      description = "Read raw samples of this rate, with no header.")
  private @Nullable Integer rate;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description =
          "Of raw samples: s16le (the default), s24le, s32le, f32le and others, or ALSA's names.")
  private @Nullable String encoding;

  @Option(names = "--channel-count", paramLabel = "N", description = "Of raw samples. Default: 2.")
  private @Nullable Integer channelCount;

  @Option(
      names = "--join",
      description = "The files are the parts of one recording, in the order given.")
  private boolean join;

  InputOptions(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Returns the recordings of files, folders and {@code -}, or that of --left and --right. */
  List<Recording> recordings(List<Path> paths) {
    if (left != null || right != null) {
      return List.of(pair(paths));
    }
    if (paths.isEmpty()) {
      throw new SettingException("no audio is given; name a file, or - for standard input");
    }
    if (Collections.frequency(paths, STANDARD_INPUT) > 1) {
      throw new SettingException("standard input can be read only once; give - once");
    }
    Optional<RawFormat> raw = raw();
    ChannelChoice choice = choice();
    return join
        ? List.of(joined(AudioFiles.expand(paths, terminal::warn), raw, choice))
        : paths.stream().flatMap(path -> within(path, raw, choice)).toList();
  }

  /** Returns the recording for a command that takes only one. */
  Recording recording(List<Path> paths) {
    if (!join && (paths.size() > 1 || paths.stream().anyMatch(Files::isDirectory))) {
      throw new SettingException(
          (paths.size() > 1 ? paths.size() + " files are given" : paths.get(0) + " is a folder")
              + "; name one file, or add --join if these are the parts of one recording");
    }
    return recordings(paths).get(0);
  }

  /** Returns what a capture device will hear. */
  Recording capture(String deviceName) {
    if (left != null || right != null || encoding != null || join) {
      throw new SettingException("--device takes no --left, --right, --encoding or --join");
    }
    CaptureDevice device = CaptureDevice.named(deviceName);
    ChannelChoice choice = choice();
    int hertz = Objects.requireNonNullElse(rate, CAPTURE_RATE);
    return new Recording(
        device.name(),
        List.of(),
        false,
        () -> EarInput.of(device.open(hertz, channelCount(), terminal::warn), choice));
  }

  private Recording pair(List<Path> paths) {
    Path leftEar = left;
    Path rightEar = right;
    if (leftEar == null || rightEar == null) {
      throw new SettingException("--left and --right go together; give a mono file for each ear");
    }
    if (!paths.isEmpty() || channels != null || raw().isPresent() || join) {
      throw new SettingException(
          "--left and --right take the place of other files, --channels, --rate and --join");
    }
    return new Recording(
        leftEar + " + " + rightEar,
        List.of(leftEar, rightEar),
        false,
        () -> EarInput.openPair(leftEar, rightEar, terminal::warn));
  }

  private Recording joined(
      List<Path> parts, Optional<RawFormat> raw, @Nullable ChannelChoice choice) {
    return new Recording(
        parts.get(0).toString(),
        parts.stream().map(InputOptions::behind).toList(),
        raw.isPresent(),
        () -> EarInput.join(parts, part -> open(part, raw), choice));
  }

  private Stream<Recording> within(
      Path path, Optional<RawFormat> raw, @Nullable ChannelChoice choice) {
    try {
      return AudioFiles.expand(List.of(path), terminal::warn).stream()
          .map(
              file ->
                  new Recording(
                      file.toString(),
                      List.of(behind(file)),
                      raw.isPresent(),
                      () -> EarInput.of(open(file, raw), choice)));
    } catch (HarkenException e) {
      // A folder that fails does so in its turn, as a file does, and the others still run.
      return Stream.of(
          new Recording(
              path.toString(),
              List.of(),
              false,
              () -> {
                throw e;
              }));
    }
  }

  /** The shell may have put a file on standard input. */
  private static Path behind(Path file) {
    return file.equals(STANDARD_INPUT) ? Path.of("/dev/stdin") : file;
  }

  private AudioInput open(Path file, Optional<RawFormat> raw) {
    if (file.equals(STANDARD_INPUT)) {
      String name = "standard input";
      return raw.isPresent()
          ? raw.get().open(terminal.in(), name, terminal::warn)
          : AudioInput.open(terminal.in(), name, terminal::warn);
    }
    return raw.isPresent()
        ? raw.get().open(InputFile.open(file), file.toString(), terminal::warn)
        : AudioInput.open(file, terminal::warn);
  }

  private Optional<RawFormat> raw() {
    if (rate != null) {
      return Optional.of(
          new RawFormat(
              rate, channelCount(), encoding == null ? Encoding.S16LE : Encoding.named(encoding)));
    }
    if (encoding != null || channelCount != null) {
      throw new SettingException(
          "--encoding and --channel-count describe raw samples, which need a --rate too");
    }
    return Optional.empty();
  }

  private int channelCount() {
    return Objects.requireNonNullElse(channelCount, 2);
  }

  private @Nullable ChannelChoice choice() {
    return channels == null ? null : ChannelChoice.parse(channels);
  }
}
