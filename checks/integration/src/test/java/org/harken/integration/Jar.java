package org.harken.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.harken.api.Stage;

/** A real jar in the making. Each change gives a new one. */
record Jar(Map<String, byte[]> entries) {
  static final Jar EMPTY = new Jar(Map.of());

  /** Reads a jar or a folder of classes. */
  static Jar of(Path place) throws IOException {
    try (FileSystem zip = Files.isDirectory(place) ? null : FileSystems.newFileSystem(place)) {
      Path root = zip == null ? place : zip.getPath("/");
      Map<String, byte[]> entries = new TreeMap<>();
      try (Stream<Path> files = Files.walk(root)) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          entries.put(
              root.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
        }
      }
      return new Jar(entries);
    }
  }

  Jar with(String entry, byte[] bytes) {
    Map<String, byte[]> more = new TreeMap<>(entries);
    more.put(entry, bytes);
    return new Jar(more);
  }

  Jar with(String entry, String text) {
    return with(entry, text.getBytes(StandardCharsets.UTF_8));
  }

  Jar without(String prefix) {
    Map<String, byte[]> fewer = new TreeMap<>(entries);
    fewer.keySet().removeIf(entry -> entry.startsWith(prefix));
    return new Jar(fewer);
  }

  Jar offering(Stage stage, String className) {
    return with("META-INF/services/" + stage.service().getName(), className);
  }

  Jar header(String name, String value) throws IOException {
    byte[] before = entries.get(JarFile.MANIFEST_NAME);
    Manifest manifest =
        before == null ? new Manifest() : new Manifest(new ByteArrayInputStream(before));
    manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
    manifest.getMainAttributes().putValue(name, value);
    ByteArrayOutputStream after = new ByteArrayOutputStream();
    manifest.write(after);
    return with(JarFile.MANIFEST_NAME, after.toByteArray());
  }

  Jar asBundle(String name) throws IOException {
    return header("Bundle-ManifestVersion", "2").header("Bundle-SymbolicName", name);
  }

  /**
   * Adds the classes of some sources. One that is in the API's package stands in for the real one.
   */
  Jar compiling(String... sources) throws IOException {
    Map<String, ByteArrayOutputStream> classes = new TreeMap<>();
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    StringWriter errors = new StringWriter();
    try (JavaFileManager files =
        new ForwardingJavaFileManager<JavaFileManager>(
            javac.getStandardFileManager(null, null, null)) {
          @Override
          public JavaFileObject getJavaFileForOutput(
              Location location, String name, JavaFileObject.Kind kind, FileObject source) {
            return new Memory(
                "", classes.computeIfAbsent(name, key -> new ByteArrayOutputStream()));
          }
        }) {
      List<Memory> units =
          Arrays.stream(sources)
              .map(text -> new Memory(text, OutputStream.nullOutputStream()))
              .toList();
      List<String> options =
          List.of(
              "-proc:none", "-cp", Build.library() + File.pathSeparator + Build.classes("osgi"));
      assertThat(javac.getTask(errors, files, null, options, null, units).call())
          .as("%s", errors)
          .isTrue();
    }
    Map<String, byte[]> more = new TreeMap<>(entries);
    classes.forEach(
        (name, bytes) -> more.put(name.replace('.', '/') + ".class", bytes.toByteArray()));
    return new Jar(more).without("org/harken/api/");
  }

  byte[] bytes() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    }
    return bytes.toByteArray();
  }

  /** Puts the jar in place at one stroke, so that a watcher never sees half of it. */
  Path writeTo(Path file) throws IOException {
    return put(bytes(), file);
  }

  static Path put(byte[] bytes, Path file) throws IOException {
    return Files.move(
        Files.write(file.resolveSibling(".part"), bytes), file, StandardCopyOption.ATOMIC_MOVE);
  }

  /** A source that is read from a text, or a class that is written to a stream. */
  private static final class Memory extends SimpleJavaFileObject {
    private final String text;
    private final OutputStream out;

    Memory(String text, OutputStream out) {
      super(URI.create("memory:///Unit.java"), Kind.SOURCE);
      this.text = text;
      this.out = out;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreErrors) {
      return text;
    }

    @Override
    public OutputStream openOutputStream() {
      return out;
    }

    @Override
    public boolean isNameCompatible(String name, Kind kind) {
      return !name.contains("-");
    }
  }
}
