package org.harken.io.room;

import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.harken.api.HarkenException;
import org.harken.io.InputFile;
import org.harken.io.Messages;

/** The HDF5 container of a SOFA file. Whatever goes wrong inside jhdf becomes our own error. */
final class SofaFile {
  private static final String SLF4J_VERBOSITY = "slf4j.internal.verbosity";

  static {
    // jhdf logs through SLF4J, which complains on standard error if a program has no logger. This
    // stops only the complaint: a program that has a logger keeps it.
    System.getProperties().putIfAbsent(SLF4J_VERBOSITY, "ERROR");
  }

  private final HdfFile hdf;
  private final String origin;

  private SofaFile(HdfFile hdf, String origin) {
    this.hdf = hdf;
    this.origin = origin;
  }

  static <T> T read(Path file, Function<SofaFile, T> reader) {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new HarkenException(file + " is a pipe or a device; save the SOFA file first");
    }
    try (InputStream in = InputFile.open(file)) {
      if (in.read() < 0) {
        throw new HarkenException(file + " is empty; get the SOFA file again");
      }
    } catch (IOException e) {
      throw Messages.cannotRead(file, e);
    }
    return read(() -> new HdfFile(file), file.toString(), reader);
  }

  static <T> T read(byte[] bytes, String origin, Function<SofaFile, T> reader) {
    return read(() -> HdfFile.fromBytes(bytes), origin, reader);
  }

  private static <T> T read(Supplier<HdfFile> opener, String origin, Function<SofaFile, T> reader) {
    try (HdfFile hdf = opener.get()) {
      return reader.apply(new SofaFile(hdf, origin));
    } catch (HarkenException e) {
      throw e;
    } catch (OutOfMemoryError e) {
      // jhdf sizes some arrays by fields that we can't see first.
      throw new HarkenException(
          origin + " is damaged, or needs more memory than Java has; try JAVA_OPTS=-Xmx2g", e);
    } catch (RuntimeException | StackOverflowError | InternalError e) {
      throw new HarkenException(origin + explanation(e), e);
    }
  }

  String origin() {
    return origin;
  }

  String attribute(String name) {
    return Variable.attribute(hdf, name);
  }

  /** Finds a variable that was written to. A link is not one, so no other file is ever opened. */
  Optional<Variable> find(String name) {
    return hdf.getChildren().get(name) instanceof Dataset dataset && !dataset.isEmpty()
        ? Optional.of(new Variable(dataset, origin))
        : Optional.empty();
  }

  Variable require(String name) {
    return find(name)
        .orElseThrow(
            () ->
                new HarkenException(
                    origin
                        + " has no "
                        + name
                        + "; Harken needs SOFA impulse responses or transfer functions (DataType FIR or TF)"));
  }

  private static String explanation(Throwable failure) {
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    String detail = Objects.requireNonNullElse(cause.getMessage(), "its structure is broken");
    if (detail.contains("No valid HDF5 signature")) {
      return " is not a SOFA file; a room is a SOFA file or a folder with an index.csv";
    }
    return " is damaged, or uses a part of HDF5 that Harken can't read ("
        + Messages.excerpt(detail)
        + "); get it again, or rewrite it with nccopy";
  }
}
