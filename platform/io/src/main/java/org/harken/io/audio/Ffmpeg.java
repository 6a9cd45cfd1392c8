package org.harken.io.audio;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.harken.api.HarkenException;
import org.jspecify.annotations.Nullable;

/** One run of ffmpeg that turns a single file or stream into WAV, and may open nothing else. */
final class Ffmpeg {

  /** A frame is announced before it is written, so this is only the time to read the log. */
  private static final int PATIENCE_SECONDS = 20;

  private final Process process;
  private final Thread listener;
  private final @Nullable Thread feeder;
  private final boolean mayBeFollowed;
  private final FfmpegLog log;
  private volatile @Nullable IOException feedingFailure;

  /**
   * Starts to decode one audio track.
   *
   * @param address where ffmpeg can read the input itself, as MP4 needs; else {@code source} is fed
   * @param options for the output
   */
  Ffmpeg(ForeignFormat format, ByteSource source, @Nullable String address, List<String> options) {
    try {
      process = new ProcessBuilder(command(format.demuxer(), address, options)).start();
    } catch (IOException e) {
      throw new HarkenException(
          source.name()
              + " is "
              + format.description()
              + ", which needs ffmpeg on the PATH; install it (apt install ffmpeg, brew install"
              + " ffmpeg or winget install ffmpeg), or save the audio as WAV or FLAC",
          e);
    }
    log = new FfmpegLog(format.demuxer());
    listener = inBackground(() -> log.follow(process.errorReader(StandardCharsets.UTF_8)));
    mayBeFollowed = source.mayBeFollowed();
    feeder = address == null ? inBackground(() -> feed(source)) : null;
  }

  /** Returns the address of the present one of the files that a source reads from {@code file}. */
  static String address(Path file, ByteSource source) throws IOException {
    // With the protocol in front, no name can pass for an option or an address.
    String whole = "file:" + file;
    if (!source.mayBeFollowed()) {
      return whole;
    }
    source.skipRest();
    return source.position() - source.startOfFile() == Files.size(file)
        ? whole
        : "subfile,,start," + source.startOfFile() + ",end," + source.position() + ",,:" + whole;
  }

  private static List<String> command(
      String demuxer, @Nullable String address, List<String> options) {
    List<String> command =
        new ArrayList<>(
            List.of("ffmpeg", "-nostdin", "-hide_banner", "-nostats", "-loglevel", "level+info"));
    command.addAll(List.of("-protocol_whitelist", address == null ? "pipe" : "file,subfile"));
    // A guessed layout would pass for the order of a surround stream.
    command.addAll(List.of("-format_whitelist", demuxer, "-guess_layout_max", "0"));
    command.addAll(List.of("-f", demuxer, "-i", address == null ? "pipe:0" : address));
    // ffmpeg would close a long gap, or fill it in memory, so it only reports the times.
    command.addAll(List.of("-copyts", "-filter:a", "asettb=1/sr,ashowinfo"));
    command.addAll(options);
    command.addAll(List.of("-map_metadata", "-1", "-codec:a", "pcm_f32le"));
    command.addAll(List.of("-flush_packets", "1", "-f", "wav", "pipe:1"));
    return command;
  }

  /** Waits until the input has been opened, and returns its audio tracks. */
  List<FfmpegLog.Track> tracks() throws IOException {
    try {
      return log.tracks();
    } catch (InterruptedException e) {
      throw interrupted(e);
    }
  }

  /** Returns the time on the container's clock at which a player starts, or NaN. */
  double start() {
    return log.start();
  }

  /** Waits for the time of the next frame. It is empty after the last. */
  Optional<Timestamps.Frame> nextFrame() throws IOException {
    try {
      for (int waited = 0; waited < PATIENCE_SECONDS; waited += output().available() > 0 ? 1 : 0) {
        Optional<Timestamps.Frame> frame = log.frames().poll(1, TimeUnit.SECONDS);
        if (frame != null) {
          return frame;
        }
      }
    } catch (InterruptedException e) {
      throw interrupted(e);
    }
    throw new IOException("this ffmpeg does not report its frames' times; save the audio as WAV");
  }

  InputStream output() {
    return process.getInputStream();
  }

  /**
   * Waits for the end, and returns the first problem that ffmpeg got past, if any.
   *
   * @throws IOException if it gave up
   */
  Optional<String> finish() throws IOException {
    try {
      int status = process.waitFor();
      listener.join();
      if (status != 0) {
        throw failure(log.reason().orElse("status " + status));
      }
      if (feeder != null && mayBeFollowed) {
        feeder.join();
      }
      IOException unfed = feedingFailure;
      if (unfed != null) {
        throw unfed;
      }
    } catch (InterruptedException e) {
      throw interrupted(e);
    }
    return log.complaint();
  }

  private static IOException interrupted(InterruptedException cause) {
    Thread.currentThread().interrupt();
    return new IOException("interrupted", cause);
  }

  /** Returns the error for a run that gave nothing to trust. */
  IOException failure(String words) {
    if (words.contains("matches no streams")) {
      return new IOException("it has no audio track");
    }
    String advice =
        feeder != null
            ? "some formats can't be piped, so save it first"
            : "if it plays, its form is not supported, so save it as WAV";
    return new IOException("ffmpeg reports '" + words + "'; " + advice);
  }

  void stop() {
    process.destroyForcibly();
  }

  private void feed(ByteSource source) {
    try (OutputStream input = process.getOutputStream()) {
      try {
        source.transferTo(input);
      } catch (IOException e) {
        // Noted before ffmpeg sees the end, which it would take for the true one.
        feedingFailure = e;
      }
    } catch (IOException ignored) {
      // ffmpeg has gone, and its status says why.
    }
  }

  private static Thread inBackground(Runnable work) {
    Thread thread = new Thread(work, "harken-ffmpeg");
    thread.setDaemon(true);
    thread.start();
    return thread;
  }
}
