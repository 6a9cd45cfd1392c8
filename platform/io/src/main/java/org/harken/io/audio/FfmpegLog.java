package org.harken.io.audio;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.harken.io.Messages;

/** What ffmpeg says while it runs: the input's audio tracks, their frames, and what is wrong. */
final class FfmpegLog {
  /**
   * One audio stream of the input.
   *
   * @param layout its channels as ffmpeg words them, such as "stereo", "5.1" or "6 channels"
   */
  record Track(String codec, String layout) {
    boolean isMono() {
      return layout.equals("mono") || layout.startsWith("1 channel");
    }

    /** Tells whether ffmpeg has put its channels out of the order in which they are stored. */
    boolean isInVorbisOrder() {
      return codec.equals("vorbis")
          || (codec.equals("opus") && !layout.matches(".*(channels|ambisonic).*"));
    }
  }

  private static final Pattern TRACK =
      Pattern.compile("\\[info] +Stream #0:(\\d{1,9})\\S*: Audio: (\\w+)(?:.*? Hz, ([^,]+))?");

  private static final Pattern START =
      Pattern.compile("\\[info] +Duration: \\S+, start: (-?\\d+\\.\\d+)");

  /** What the filter ashowinfo prints, with the time counted in samples. */
  private static final Pattern FRAME =
      Pattern.compile(
          "\\[Parsed_ashowinfo.*? pts: *(-?\\d{1,19}|NOPTS) .*? rate:([1-9]\\d{0,8}) nb_samples:(\\d{1,9})");

  /**
   * Errors, and the warnings of an MP3 cut short and of a second MP4 file in the first, each after
   * the part that speaks.
   */
  private static final Pattern COMPLAINT =
      Pattern.compile(
          "(?:\\[(\\S+) @ \\w+] )?\\[(?:error|fatal|warning(?=] (?:filesize and duration|Found duplicated MOOV)))] (.+)");

  /** The writer of our WAV objects to a chained stream's times, and then ignores them. */
  private static final String CLOCK_RESTARTED = "non monotonically increasing dts";

  private static final Pattern ABOUT_A_PICTURE = Pattern.compile("(?i)picture|cover");

  private final String demuxer;
  private final Map<Integer, Track> tracks = new TreeMap<>();
  private final CountDownLatch opened = new CountDownLatch(1);
  private final BlockingQueue<Optional<Timestamps.Frame>> frames = new LinkedBlockingQueue<>();
  private volatile double start = Double.NaN;
  private volatile String complaint = "";
  private volatile String firstError = "";

  FfmpegLog(String demuxer) {
    this.demuxer = demuxer;
  }

  /** Reads the log to its end. */
  void follow(BufferedReader log) {
    try (log) {
      for (String line = log.readLine(); line != null; line = log.readLine()) {
        note(line);
      }
    } catch (IOException ignored) {
      // The process was stopped, and nobody is waiting for its words.
    } finally {
      frames.add(Optional.empty());
      opened.countDown();
    }
  }

  /** Waits until the input has been opened, and returns its audio tracks in order. */
  List<Track> tracks() throws InterruptedException {
    opened.await();
    return List.copyOf(tracks.values());
  }

  /**
   * After {@link #tracks}, returns the time at which the container's first track starts, or NaN.
   */
  double start() {
    return start;
  }

  /**
   * Returns the frames, each before its samples are written, and then an empty one. The samples
   * wait for their reader, so few frames ever do.
   */
  BlockingQueue<Optional<Timestamps.Frame>> frames() {
    return frames;
  }

  /** Returns the first thing that was wrong with the audio. */
  Optional<String> complaint() {
    return Optional.of(complaint).filter(words -> !words.isEmpty());
  }

  /** Returns the likeliest reason for giving up. */
  Optional<String> reason() {
    return complaint().or(() -> Optional.of(firstError).filter(words -> !words.isEmpty()));
  }

  private void note(String line) {
    Matcher frame = FRAME.matcher(line);
    if (!frame.lookingAt()) {
      noteOther(line);
      return;
    }
    double rate = Double.parseDouble(frame.group(2));
    double time = frame.group(1).equals("NOPTS") ? Double.NaN : Double.parseDouble(frame.group(1));
    frames.add(
        Optional.of(new Timestamps.Frame(time / rate, Double.parseDouble(frame.group(3)) / rate)));
  }

  private void noteOther(String line) {
    boolean opening = opened.getCount() > 0;
    Matcher begin = START.matcher(line);
    Matcher track = TRACK.matcher(line);
    Matcher error = COMPLAINT.matcher(line);
    if (line.startsWith("[info] Stream mapping:") || line.startsWith("[info] Output #0")) {
      opened.countDown();
    } else if (opening && begin.lookingAt()) {
      start = Double.parseDouble(begin.group(1));
    } else if (opening && track.lookingAt()) {
      tracks.put(
          Integer.valueOf(track.group(1)),
          new Track(track.group(2), String.valueOf(track.group(3))));
    } else if (!line.startsWith("[info]") && !line.contains(CLOCK_RESTARTED) && error.find()) {
      String words = Messages.excerpt(error.group(2));
      // To open a file, ffmpeg tries every stream and tag. What is wrong with the audio comes
      // again.
      boolean aboutAudio =
          !opening
              || (String.valueOf(error.group(1)).startsWith(demuxer)
                  && !ABOUT_A_PICTURE.matcher(words).find());
      if (aboutAudio && complaint.isEmpty()) {
        complaint = words;
      }
      if (firstError.isEmpty() && !ABOUT_A_PICTURE.matcher(words).find()) {
        firstError = words;
      }
    }
  }
}
