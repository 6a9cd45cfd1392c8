package org.harken.io.audio;

import java.io.OutputStream;
import java.nio.file.Path;
import org.harken.api.Ears;
import org.harken.api.SettingException;
import org.harken.io.OutputFile;

/** Streams two ears to a WAV file, which appears on {@link #commit}. */
public final class WavWriter implements AutoCloseable {

  private final OutputFile file;
  private final WavEncoder encoder;
  private long frames;

  /** Starts a file of 32-bit floats, which can't clip. */
  public WavWriter(Path path, int rate) {
    this(path, new WavEncoder(rate, true));
  }

  private WavWriter(Path path, WavEncoder encoder) {
    if (AudioFiles.isNamedAsAudio(path) && !path.toString().matches("(?is).*\\.(wave?|bwf)")) {
      throw new SettingException(
          path + " would hold WAV, the only audio that Harken writes; end its name in .wav");
    }
    this.encoder = encoder;
    this.file = OutputFile.open(path);
    file.append(out -> out.write(encoder.header(WavEncoder.UNKNOWN_LENGTH)));
  }

  /** Starts a file of 16-bit integers, which clips at full scale. */
  public static WavWriter sixteenBit(Path path, int rate) {
    return new WavWriter(path, new WavEncoder(rate, false));
  }

  public void append(Ears ears) {
    file.append(out -> out.write(encoder.samples(ears)));
    frames += ears.length();
  }

  /** Sends on what it has, if someone may be listening at a pipe or a device. */
  public void flush() {
    if (!file.canRewrite()) {
      file.append(OutputStream::flush);
    }
  }

  /** Puts the finished file in its place. On a pipe, or past 4 GiB, its length stays unknown. */
  public void commit() {
    if (file.canRewrite()) {
      file.rewriteStart(encoder.header(frames));
    }
    file.commit();
  }

  /** Drops the file unless it was committed. */
  @Override
  public void close() {
    file.close();
  }
}
