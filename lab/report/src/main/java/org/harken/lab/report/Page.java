package org.harken.lab.report;

import com.google.common.hash.Hashing;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import org.harken.io.OutputFile;

/** One HTML page that fetches nothing. Only one with a player has a script, or may need a file. */
public final class Page {
  private static final String TEMPLATE =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'%4$s">
      <title>%1$s</title>
      <style>%2$s</style>
      </head>
      <body>
      <header><p class="brand">Harken</p><h1>%1$s</h1></header>
      <main>%3$s</main>%5$s
      </body>
      </html>
      """;

  private final String title;
  private final List<Html> body = new ArrayList<>();
  private Html player = Html.EMPTY;
  private Html permissions = Html.EMPTY;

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

  /**
   * Adds a player of some audio. Whatever has {@code data-from} then plays it from those seconds.
   */
  Page player(String address) {
    Html script = resource("player.js");
    String digest =
        Base64.getEncoder()
            .encodeToString(
                Hashing.sha256().hashString(script.toString(), StandardCharsets.UTF_8).asBytes());
    permissions = Html.of("; media-src 'self' data: file:; script-src 'sha256-%s'", digest);
    player =
        Html.of(
            "<footer><audio controls preload=\"metadata\" src=\"%s\"></audio><p hidden>The recording can't be played. Keep it where it was beside this page, in a format that the browser reads.</p></footer><script>%s</script>",
            address, script);
    return this;
  }

  /** Writes the page whole or not at all. */
  public void write(Path file) {
    OutputFile.write(file, out -> out.write(toString().getBytes(StandardCharsets.UTF_8)));
  }

  @Override
  public String toString() {
    return Html.of(TEMPLATE, title, resource("page.css"), Html.join(body), permissions, player)
        .toString();
  }

  private static Html resource(String name) {
    try (InputStream text = Objects.requireNonNull(Page.class.getResourceAsStream(name))) {
      return Html.of(
          new String(text.readAllBytes(), StandardCharsets.UTF_8)
              .replace("\r", "")
              .replace("%", "%%"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
