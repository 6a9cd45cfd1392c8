package org.harken.host;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collections;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Deflater;
import java.util.zip.ZipException;
import org.harken.api.HarkenException;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Constants;

/** Turns a user's jar into a bundle: checked to be whole, and wrapped if it knows no OSGi. */
final class BundleFile {
  /** The symbolic name of every wrapped jar. */
  static final String PLAIN = "org.harken.host.plain";

  private static final Pattern CLAUSE = Pattern.compile("(?:[^,\"]++|\"[^\"]*+\")++");

  private BundleFile() {}

  static InputStream open(Path jar, Workspace workspace) throws IOException {
    Path snapshot = workspace.file("snapshot.jar");
    Path bundle = workspace.file("bundle.jar");
    if (Files.exists(jar) && !Files.isRegularFile(jar)) {
      throw new HarkenException("it is not a file");
    }
    // The user's file may be written to at any time, so all else looks at one reading of it.
    try (OutputStream out = Files.newOutputStream(snapshot)) {
      Files.copy(jar, out);
    }
    try (JarFile in = new JarFile(snapshot.toFile(), false);
        JarOutputStream out = new JarOutputStream(Files.newOutputStream(bundle), manifest(in))) {
      out.setLevel(Deflater.NO_COMPRESSION);
      for (JarEntry entry : Collections.list(in.entries())) {
        if (!entry.getName().equalsIgnoreCase(JarFile.MANIFEST_NAME)) {
          copy(in, entry, out);
        }
      }
    } catch (ZipException | EOFException e) {
      throw new HarkenException("it is not a whole jar: half copied, or damaged", e);
    }
    return Files.newInputStream(bundle, StandardOpenOption.DELETE_ON_CLOSE);
  }

  private static void copy(JarFile in, JarEntry entry, JarOutputStream out) throws IOException {
    out.putNextEntry(new JarEntry(entry.getName()));
    try (CheckedInputStream bytes = new CheckedInputStream(in.getInputStream(entry), new CRC32())) {
      bytes.transferTo(out);
      if (bytes.getChecksum().getValue() != entry.getCrc()) {
        throw new ZipException("wrong checksum of " + entry);
      }
    }
  }

  private static Manifest manifest(JarFile jar) throws IOException {
    Manifest manifest = Objects.requireNonNullElseGet(jar.getManifest(), Manifest::new);
    Attributes headers = manifest.getMainAttributes();
    headers.putIfAbsent(Attributes.Name.MANIFEST_VERSION, "1.0");
    if (headers.getValue(Constants.BUNDLE_SYMBOLICNAME) == null) {
      headers.putValue(Constants.BUNDLE_MANIFESTVERSION, "2");
      headers.putValue(Constants.BUNDLE_SYMBOLICNAME, PLAIN);
      // An import wins over the jar's own classes, so a copy of the API inside it does no harm.
      headers.putValue(Constants.IMPORT_PACKAGE, Api.PACKAGE);
      headers.putValue(Constants.DYNAMICIMPORT_PACKAGE, "*");
      String packages = packages(jar);
      if (!packages.isEmpty() && jar.stream().noneMatch(e -> Providers.isList(e.getName()))) {
        headers.putValue(Constants.EXPORT_PACKAGE, packages);
      }
    }
    headers.computeIfPresent(
        new Attributes.Name(Constants.REQUIRE_CAPABILITY),
        (name, needs) -> withoutMediator(needs.toString()));
    return manifest;
  }

  /** SLF4J and others demand a mediator for their ServiceLoader, and work without one. */
  private static @Nullable String withoutMediator(String needs) {
    String kept =
        CLAUSE
            .matcher(needs)
            .results()
            .map(MatchResult::group)
            .filter(clause -> !clause.contains("osgi.serviceloader"))
            .collect(Collectors.joining(","));
    return kept.isEmpty() ? null : kept;
  }

  private static String packages(JarFile library) {
    return library.stream()
        .map(JarEntry::getName)
        .filter(name -> name.endsWith(".class") && name.contains("/"))
        .map(name -> name.substring(0, name.lastIndexOf('/')).replace('/', '.'))
        .filter(name -> !name.startsWith("META-INF") && !name.equals(Api.PACKAGE))
        .distinct()
        .collect(Collectors.joining(","));
  }
}
