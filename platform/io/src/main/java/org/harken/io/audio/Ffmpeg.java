package org.harken.io.audio;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.harken.api.HarkenException;
import org.harken.io.Messages;
import org.jspecify.annotations.Nullable;

/** One run of ffmpeg that turns a single file or stream into WAV, and may open nothing else. */
final class Ffmpeg {
  /** The lines of its log that matter: errors, and its one warning about an MP3 cut short. */
  private static final Pattern COMPLAINT =
      Pattern.compile("\\[(?:error|fatal|warning(?=] filesize and duration))] (.+)");

  private final Process process;
  private final Thread listener;
  private final boolean piped;
  private volatile String complaint = "";
  private volatile @Nullable IOException feedingFailure;

  /** Reads {@code file} if there is one, since MP4 needs to seek, and {@code source} otherwise. */
  Ffmpeg(ForeignFormat format, ByteSource source, @Nullable Path file) {
    try {
      process = new ProcessBuilder(command(format.demuxer(), file)).start();
    } catch (IOException e) {
      throw new HarkenException(
          source.name()
              + " is "
              + format.description()
              + ", which needs ffmpeg on the PATH; install it (apt install ffmpeg, brew install"
              + " ffmpeg or winget install ffmpeg), or save the audio as WAV or FLAC",
          e);
    }
    listener = inBackground(this::keepFirstComplaint);
    piped = file == null;
    if (piped) {
      inBackground(() -> feed(source));
    }
  }

  private static List<String> command(String demuxer, @Nullable Path file) {
    String protocol = file == null ? "pipe" : "file";
    List<String> command =
        new ArrayList<>(List.of("ffmpeg", "-nostdin", "-loglevel", "level+warning"));
    command.addAll(List.of("-protocol_whitelist", protocol, "-format_whitelist", demuxer));
    // With the protocol in front, no name can pass for an option or an address.
    command.addAll(List.of("-f", demuxer, "-i", protocol + ":" + (file == null ? "0" : file)));
    command.addAll(List.of("-map", "0:a:0", "-map_metadata", "-1", "-codec:a", "pcm_f32le"));
    command.addAll(List.of("-flush_packets", "1", "-f", "wav", "pipe:1"));
    return command;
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
        throw failure(complaint.isEmpty() ? "status " + status : complaint);
      }
      if (unfed != null) {
        throw unfed;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted", e);
    }
    return complaint.isEmpty() ? Optional.empty() : Optional.of(complaint);
  }

  /** Returns the error for a run that gave nothing to trust. */
  IOException failure(String words) {
    String advice =
        piped ? "some formats can't be piped, so save it first" : "get or make a new copy";
    return new IOException("ffmpeg reports '" + words + "'; " + advice);
  }

  void stop() {
    process.destroyForcibly();
  }

  private void keepFirstComplaint() {
    try (BufferedReader log = process.errorReader(StandardCharsets.UTF_8)) {
      for (String line = log.readLine(); line != null; line = log.readLine()) {
        Matcher matcher = COMPLAINT.matcher(line);
        if (complaint.isEmpty() && matcher.find()) {
          complaint = Messages.excerpt(matcher.group(1));
        }
      }
    } catch (IOException ignored) {
      // The process was stopped, and nobody is waiting for its words.
    }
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
