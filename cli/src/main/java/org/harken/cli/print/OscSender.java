package org.harken.cli.print;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.harken.api.HarkenException;
import org.harken.api.SettingException;

/**
 * Sends each present target's or source's azimuth over UDP as ADM-OSC, in which +90 is left as it
 * is here.
 */
public final class OscSender implements StepOutput {
  private final InetSocketAddress receiver;
  private final DatagramSocket socket;
  private final Consumer<String> warnings;
  private boolean warned;

  /** Opens a socket for sending to {@code HOST:PORT}. */
  public OscSender(String hostAndPort, Consumer<String> warnings) {
    this.warnings = warnings;
    receiver = address(hostAndPort);
    try {
      socket = new DatagramSocket();
    } catch (IOException e) {
      throw new HarkenException("no socket can be opened for --osc: " + e.getMessage(), e);
    }
  }

  private static InetSocketAddress address(String hostAndPort) {
    Matcher parts = Pattern.compile("(\\[.+]|[^:]+):(\\d{1,5})").matcher(hostAndPort);
    int port = parts.matches() ? Integer.parseInt(parts.group(2)) : 0;
    if (port < 1 || port > 0xffff) {
      throw new SettingException(
          "--osc takes HOST:PORT, such as localhost:4001, not '" + hostAndPort + "'");
    }
    InetSocketAddress address = new InetSocketAddress(parts.group(1), port);
    if (address.isUnresolved()) {
      throw new SettingException(
          "--osc names an unknown host, '" + parts.group(1) + "'; check its name");
    }
    return address;
  }

  @Override
  public void accept(List<Line> step) {
    for (Line line : step) {
      String address = "/adm/obj/" + line.source().orElse(line.target() + 1) + "/azim";
      // A renderer places its objects in the room, and follows the head by itself.
      line.answer()
          .roomAzimuth()
          .ifPresent(azimuth -> send(message(address, (float) azimuth.degrees())));
    }
  }

  @Override
  public void end() {
    socket.close();
  }

  /** OSC ends a text with one to four zeros, so that the next part starts at a multiple of 4. */
  private static byte[] message(String address, float value) {
    int padded = (address.length() / 4 + 1) * 4;
    return ByteBuffer.allocate(padded + 8)
        .put(address.getBytes(StandardCharsets.US_ASCII))
        .position(padded)
        .put(new byte[] {',', 'f', 0, 0})
        .putFloat(value)
        .array();
  }

  private void send(byte[] message) {
    try {
      socket.send(new DatagramPacket(message, message.length, receiver));
    } catch (IOException e) {
      // A network that drops out for a while must not end the tracking.
      if (!warned) {
        warnings.accept("OSC can't be sent to " + receiver + " for now: " + e.getMessage());
      }
      warned = true;
    }
  }
}
