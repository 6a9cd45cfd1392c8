package org.harken.cli.input;

import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.function.Consumer;
import javax.sound.sampled.TargetDataLine;

/** A capture line as a stream. The JDK's own would wait until the reader's whole buffer is full. */
final class LineStream extends InputStream {
  private static final int READS_PER_SECOND = 100;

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
  public int read() {
    return fill() ? arrived.get() & 0xff : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) {
    if (!fill()) {
      return -1;
    }
    int count = Math.min(length, arrived.remaining());
    arrived.get(into, offset, count);
    return count;
  }

  /** A line gives nothing once it is stopped or unplugged. */
  private boolean fill() {
    if (!arrived.hasRemaining()) {
      if (!warned && line.available() >= line.getBufferSize()) {
        warned = true;
        warnings.accept(
            name
                + " records faster than it is heard, so audio was lost; use fewer targets or a shorter --window");
      }
      byte[] bytes =
          new byte
              [(int) line.getFormat().getFrameRate()
                  / READS_PER_SECOND
                  * line.getFormat().getFrameSize()];
      arrived = ByteBuffer.wrap(bytes, 0, Math.max(0, line.read(bytes, 0, bytes.length)));
    }
    return arrived.hasRemaining();
  }

  @Override
  public void close() {
    line.close();
  }
}
