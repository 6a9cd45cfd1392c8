package org.harken.cli.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.function.Consumer;
import javax.sound.sampled.TargetDataLine;

/** A capture line as a stream that gives what has arrived. It has no end but failure. */
final class LineStream extends InputStream {
  private static final long POLL_MILLIS = 5;

  /** An unplugged device reports no error, only that nothing has come yet. */
  private static final int PATIENCE_SECONDS = 3;

  private final TargetDataLine line;
  private final String name;
  private final Consumer<String> warnings;
  private ByteBuffer arrived = ByteBuffer.allocate(0);
  private boolean warned;

  LineStream(TargetDataLine line, String name, Consumer<String> warnings) {
    this.line = line;
    this.name = name;
    this.warnings = warnings;
  }

  @Override
  public int read() throws IOException {
    fill();
    return arrived.get() & 0xff;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    fill();
    int count = Math.min(length, arrived.remaining());
    arrived.get(into, offset, count);
    return count;
  }

  /** Asked for more than it has, the JDK's line sleeps for a quarter of its buffer. */
  private void fill() throws IOException {
    int frame = line.getFormat().getFrameSize();
    for (long waited = 0; !arrived.hasRemaining(); waited += POLL_MILLIS) {
      int available = line.available() / frame * frame;
      if (available > 0) {
        take(available);
      }
      if (!arrived.hasRemaining()) {
        if (!line.isOpen() || waited > 1000 * PATIENCE_SECONDS) {
          throw new IOException("it has stopped recording; was it unplugged?");
        }
        pause();
      }
    }
  }

  private void take(int available) {
    boolean overrun = available >= line.getBufferSize();
    // After an overrun ALSA claims a full buffer, though it has dropped it all.
    byte[] bytes = new byte[overrun ? line.getFormat().getFrameSize() : available];
    arrived = ByteBuffer.wrap(bytes, 0, Math.max(0, line.read(bytes, 0, bytes.length)));
    if (overrun && arrived.hasRemaining() && !warned) {
      warned = true;
      warnings.accept(
          name + " records faster than it is heard, so audio was lost; use fewer targets");
    }
  }

  private static void pause() throws IOException {
    try {
      Thread.sleep(POLL_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted", e);
    }
  }

  @Override
  public void close() {
    line.close();
  }
}
