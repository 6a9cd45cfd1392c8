package org.harken.cli;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.BooleanSupplier;
import org.harken.io.Messages;
import org.jspecify.annotations.Nullable;

/** Standard output, which remembers why it failed. A {@code PrintWriter} keeps that to itself. */
final class Results extends FilterOutputStream {
  private volatile @Nullable IOException failure;

  private final BooleanSupplier isPipe;

  Results(OutputStream out, BooleanSupplier isPipe) {
    super(out);
    this.isPipe = isPipe;
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      out.write(bytes, offset, length);
    } catch (IOException e) {
      failure = e;
      throw e;
    }
  }

  /** Writes bytes at once, and only remembers a failure. */
  void offer(byte[] bytes) {
    try {
      out.write(bytes);
      out.flush();
    } catch (IOException e) {
      failure = e;
    }
  }

  boolean isOpen() {
    return failure == null;
  }

  /** A closed pipe, as after {@code | head}, is no failure. A full disk is one. */
  void requireDelivered() {
    IOException cause = failure;
    if (cause != null && !isPipe.getAsBoolean()) {
      throw Messages.cannotWrite("standard output", cause);
    }
  }
}
