package org.harken.lab.report;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Turns colours into an image that a page can hold. */
final class Png {
  private Png() {}

  /** Takes RGB values, indexed [column][row] from the bottom left. */
  static String dataAddress(int[][] colours) {
    int rows = colours[0].length;
    BufferedImage image = new BufferedImage(colours.length, rows, BufferedImage.TYPE_INT_RGB);
    for (int column = 0; column < colours.length; column++) {
      for (int row = 0; row < rows; row++) {
        image.setRGB(column, rows - 1 - row, colours[column][row]);
      }
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    // Left to itself, ImageIO would need a temporary folder.
    try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return "data:image/png;base64," + Base64.getEncoder().encodeToString(bytes.toByteArray());
  }
}
