package org.harken.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** What one call of the command, made in this process, printed and returned. */
record Run(int status, String out, String err) {
  static Run of(Object... args) {
    return reading(InputStream.nullInputStream(), args);
  }

  static Run reading(InputStream in, Object... args) {
    return with(in, false, args);
  }

  static Run onScreen(InputStream in, Object... args) {
    return with(in, true, args);
  }

  private static Run with(InputStream in, boolean screen, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(
            terminal(in, out, err, screen),
            Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
    return new Run(
        status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  /** Returns a terminal whose standard output is a pipe. */
  static Terminal terminal(InputStream in, OutputStream out, OutputStream err, boolean screen) {
    return new Terminal(
        in,
        new Terminal.Outlet(out, StandardCharsets.UTF_8, screen, () -> true),
        new Terminal.Outlet(err, StandardCharsets.UTF_8, screen, () -> false));
  }

  List<String> lines() {
    return out.lines().toList();
  }

  /** Returns a top-level field of each line of JSON as text, which is empty if there is none. */
  List<String> field(String name) {
    return out.lines().map(line -> field(line, name)).toList();
  }

  private static String field(String line, String name) {
    try (JsonParser json = new JsonFactory().createParser(line)) {
      json.nextToken();
      String found = "";
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        json.nextToken();
        found = json.currentName().equals(name) ? json.getText() : found;
        json.skipChildren();
      }
      return found;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
