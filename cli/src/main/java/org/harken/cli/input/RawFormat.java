package org.harken.cli.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.function.Consumer;
import org.harken.io.Messages;
import org.harken.io.audio.AudioInput;
import org.harken.io.audio.Encoding;

/** What the user says of samples that have no header. */
public record RawFormat(int rate, int channels, Encoding encoding) {
  private static final Set<String> HEADERS =
      Set.of("RIFF", "RIFX", "RF64", "FORM", "fLaC", ".snd", "dns.", "OggS");

  /** Opens a stream. If it has a header after all, that is believed rather than heard as sound. */
  public AudioInput open(InputStream stream, String name, Consumer<String> warnings) {
    PushbackInputStream whole = new PushbackInputStream(stream, 4);
    byte[] start;
    try {
      start = whole.readNBytes(4);
      whole.unread(start);
    } catch (IOException e) {
      throw Messages.cannotRead(name, e);
    }
    if (HEADERS.contains(new String(start, StandardCharsets.ISO_8859_1))) {
      warnings.accept(name + " has a header, which is used in place of --rate and --encoding");
      return AudioInput.open(whole, name, warnings);
    }
    return AudioInput.openRaw(whole, name, rate, channels, encoding, warnings);
  }
}
