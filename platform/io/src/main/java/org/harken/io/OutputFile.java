package org.harken.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Collection;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.harken.api.SettingException;
import org.jspecify.annotations.Nullable;

/**
 * A file that appears whole or not at all: it is written beside its place and then renamed. Pipes
 * and devices can't be replaced, so they are written directly.
 */
public final class OutputFile implements AutoCloseable {
  /** What goes into a file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private static final int MOST_LINKS = 40;

  private final Path name;
  private final Path place;
  private final @Nullable Path draft;
  private final FileChannel channel;
  private final OutputStream stream;

  private OutputFile(Path name, Path place, @Nullable Path draft, FileChannel channel) {
    this.name = name;
    this.place = place;
    this.draft = draft;
    this.channel = channel;
    this.stream =
        new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16) {
          /** Writers that wrap this stream close it, and the file must outlive them. */
          @Override
          public void close() throws IOException {
            flush();
          }
        };
  }

  /** Writes a whole file. */
  public static void write(Path file, Content content) {
    try (OutputFile output = open(file)) {
      output.append(content);
      output.commit();
    }
  }

  /** Starts a file, which takes its place on {@link #commit} and is dropped otherwise. */
  public static OutputFile open(Path file) {
    requirePlace(file);
    try {
      Path place = followLinks(file);
      if (isOpenStream(place) || (Files.exists(place) && !Files.isRegularFile(place))) {
        return new OutputFile(
            file, place, null, FileChannel.open(place, StandardOpenOption.APPEND));
      }
      if (Files.exists(place) && !Files.isWritable(place)) {
        throw new AccessDeniedException(file.toString());
      }
      return openDraft(file, place);
    } catch (IOException e) {
      throw Messages.cannotWrite(file, e);
    }
  }

  /**
   * Checks, before any work is done, that an output has a place and would replace no input.
   *
   * @throws SettingException if not
   */
  public static void requireDistinct(Path output, Collection<Path> inputs) {
    requirePlace(output);
    for (Path input : inputs) {
      try {
        if (Files.isRegularFile(output) && Files.exists(input) && Files.isSameFile(output, input)) {
          throw new SettingException(
              output + " would replace the input " + input + "; choose another output");
        }
      } catch (IOException e) {
        throw Messages.cannotRead(input, e);
      }
    }
    // A trial finds a folder that we may not write to. Opening a pipe would wait for its reader.
    if (!Files.exists(output) || Files.isRegularFile(output)) {
      open(output).close();
    }
  }

  /** Adds to the file. */
  public void append(Content content) {
    try {
      content.writeTo(stream);
    } catch (IOException e) {
      throw Messages.cannotWrite(name, e);
    } catch (UncheckedIOException e) {
      throw Messages.cannotWrite(name, Objects.requireNonNull(e.getCause()));
    }
  }

  /** Tells whether {@link #rewriteStart} can work, which it can't on a pipe or a device. */
  public boolean canRewrite() {
    return draft != null;
  }

  /** Replaces the first bytes, for a header that states a length. */
  public void rewriteStart(byte[] header) {
    append(
        out -> {
          out.flush();
          ByteBuffer bytes = ByteBuffer.wrap(header);
          while (bytes.hasRemaining()) {
            channel.write(bytes, bytes.position());
          }
        });
  }

  /** Puts the finished file in its place. */
  public void commit() {
    try {
      stream.flush();
      if (draft != null) {
        channel.force(true);
        channel.close();
        Files.move(draft, place, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw Messages.cannotWrite(name, e);
    }
  }

  /** Drops whatever was not committed. */
  @Override
  public void close() {
    try {
      channel.close();
      if (draft != null) {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw Messages.cannotWrite(name, e);
    }
  }

  private static OutputFile openDraft(Path file, Path place) throws IOException {
    String random = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = place.resolveSibling(".harken-" + random + ".part");
    // On Ctrl-C this acts after the shutdown hooks, so one of those may still commit.
    draft.toFile().deleteOnExit();
    FileChannel channel =
        FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    copyPermissions(place, draft);
    return new OutputFile(file, place, draft, channel);
  }

  private static void copyPermissions(Path from, Path to) {
    PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    try {
      if (view != null && Files.exists(from)) {
        view.setPermissions(Files.getPosixFilePermissions(from));
      }
    } catch (IOException ignored) {
      // Memory cards and some network shares have no permissions to keep.
    }
  }

  private static void requirePlace(Path file) {
    if (Files.isDirectory(file)) {
      throw new SettingException(file + " is a folder; name a file to write");
    }
    Path folder = file.getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      throw new SettingException(
          file + " can't be written: there is no folder " + folder + "; create it first");
    }
  }

  /** Finds the file behind any links, even if it is not there yet, so that the links survive. */
  private static Path followLinks(Path file) throws IOException {
    Path place = file.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(place) && !isOpenStream(place); links++) {
      if (links == MOST_LINKS) {
        throw new IOException("its links form a loop");
      }
      place = place.resolveSibling(Files.readSymbolicLink(place));
    }
    return place;
  }

  /** Names such as /dev/stdout lead here, and may stand for a file that the shell holds open. */
  private static boolean isOpenStream(Path place) {
    return place.startsWith("/dev/fd") || place.startsWith("/proc");
  }
}
