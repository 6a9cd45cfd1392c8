package org.harken.lab.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.harken.io.OutputFile;

/** One HTML page that needs no other file, runs no script and fetches nothing. */
public final class Page {
  private static final String TEMPLATE =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
      <title>%1$s</title>
      <style>%2$s</style>
      </head>
      <body>
      <header><p class="brand">Harken</p><h1>%1$s</h1></header>
      <main>%3$s</main>
      </body>
      </html>
      """;

  private final String title;
  private final List<Html> body = new ArrayList<>();

  public Page(String title) {
    this.title = title;
  }

  /** Adds a paragraph of plain text. */
  public Page paragraph(String text) {
    return add(Html.of("<p>%s</p>", text));
  }

  /** Adds a card with a heading. */
  public Page section(String heading, Html... content) {
    return add(Html.of("<section><h2>%s</h2>%s</section>", heading, Html.join(List.of(content))));
  }

  public Page add(Html content) {
    body.add(content);
    return this;
  }

  /** Writes the page whole or not at all. */
  public void write(Path file) {
    OutputFile.write(file, out -> out.write(toString().getBytes(StandardCharsets.UTF_8)));
  }

  @Override
  public String toString() {
    return Html.of(TEMPLATE, title, style(), Html.join(body)).toString();
  }

  private static Html style() {
    try (InputStream css = Objects.requireNonNull(Page.class.getResourceAsStream("page.css"))) {
      return Html.of(new String(css.readAllBytes(), StandardCharsets.UTF_8).replace("%", "%%"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
