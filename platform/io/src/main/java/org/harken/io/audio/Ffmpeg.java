package org.harken.io.audio;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.harken.api.HarkenException;
import org.jspecify.annotations.Nullable;

/** One run of ffmpeg that turns a single file or stream into WAV, and may open nothing else. */
final class Ffmpeg {

  private final Process process;
  private final Thread listener;
  private final boolean piped;
  private final FfmpegLog log;
  private volatile @Nullable IOException feedingFailure;

  /**
   * Reads {@code file} if there is one, since MP4 needs to seek, and {@code source} otherwise.
   *
   * @param tracks how many of its first audio tracks to take; more than one must be mono
   */
  Ffmpeg(ForeignFormat format, ByteSource source, @Nullable Path file, int tracks) {
    try {
      process = new ProcessBuilder(command(format.demuxer(), file, tracks)).start();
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
    piped = file == null;
    if (piped) {
      inBackground(() -> feed(source));
    }
  }

  private static List<String> command(String demuxer, @Nullable Path file, int tracks) {
    String protocol = file == null ? "pipe" : "file";
    List<String> command =
        new ArrayList<>(
            List.of("ffmpeg", "-nostdin", "-hide_banner", "-nostats", "-loglevel", "level+info"));
    command.addAll(List.of("-protocol_whitelist", protocol, "-format_whitelist", demuxer));
    // A guessed layout would pass for the order of a surround stream.
    command.addAll(List.of("-guess_layout_max", "0"));
    // With the protocol in front, no name can pass for an option or an address.
    command.addAll(List.of("-f", demuxer, "-i", protocol + ":" + (file == null ? "0" : file)));
    command.addAll(
        tracks == 1 ? List.of("-map", "0:a:0") : List.of("-filter_complex", sideBySide(tracks)));
    command.addAll(List.of("-map_metadata", "-1", "-codec:a", "pcm_f32le"));
    command.addAll(List.of("-flush_packets", "1", "-f", "wav", "pipe:1"));
    return command;
  }

  /** The tracks lose their labels first, or they would be sorted by them. */
  private static String sideBySide(int tracks) {
    StringBuilder unlabelled = new StringBuilder();
    StringBuilder inputs = new StringBuilder();
    for (int i = 0; i < tracks; i++) {
      unlabelled.append("[0:a:%d]pan=mono|c0=c0[t%d];".formatted(i, i));
      inputs.append("[t").append(i).append("]");
    }
    return unlabelled + "" + inputs + "amerge=inputs=" + tracks;
  }

  /** Waits until the input has been opened, and returns its audio tracks. */
  List<FfmpegLog.Track> tracks() throws IOException {
    try {
      return log.tracks();
    } catch (InterruptedException e) {
      throw interrupted(e);
    }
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
      IOException unfed = feedingFailure;
      if (status != 0) {
        throw failure(log.reason().orElse("status " + status));
      }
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
        piped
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
