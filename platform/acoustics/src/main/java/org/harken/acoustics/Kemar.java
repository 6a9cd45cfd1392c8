package org.harken.acoustics;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.harken.io.room.Room;

/** The bundled head: the horizontal plane of KEMAR as Gardner and Martin measured it at MIT. */
public final class Kemar {
  private static final Map<Integer, Head> HEADS = new ConcurrentHashMap<>();

  private Kemar() {}

  public static Head head(int rate) {
    return HEADS.computeIfAbsent(rate, r -> new Head(room(Head.OVERSAMPLING * r), r));
  }

  public static Room room(int rate) {
    try (InputStream bytes =
        Objects.requireNonNull(Kemar.class.getResourceAsStream("kemar.sofa"))) {
      return Room.readSofa(bytes.readAllBytes(), "the bundled KEMAR head", rate, warning -> {});
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
