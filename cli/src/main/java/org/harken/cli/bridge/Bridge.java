package org.harken.cli.bridge;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;

/**
 * The process behind the Python package, so that Java takes none of Python's signals and threads.
 * It is no public API.
 *
 * <p>It prints a port and a secret, and serves one {@link Call} on each connection that starts with
 * that secret. It ends when its standard input does, which is when Python has gone.
 */
public final class Bridge {
  private static final int SECRET_BYTES = 16;
  private static final int GREETING_MILLIS = 60_000;

  private final Pipelines pipelines = new Pipelines();
  private final byte[] secret = new byte[SECRET_BYTES];

  private Bridge() {
    new SecureRandom().nextBytes(secret);
  }

  public static void main(String[] arguments) throws IOException {
    Bridge bridge = new Bridge();
    ServerSocket server =
        new ServerSocket(0, 0, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
    System.out.println(
        "harken " + server.getLocalPort() + " " + HexFormat.of().formatHex(bridge.secret));
    // Nobody reads on from here, and a plugin may print.
    System.setOut(System.err);
    inBackground(() -> bridge.accept(server));
    System.in.transferTo(OutputStream.nullOutputStream());
    System.exit(0);
  }

  private void accept(ServerSocket server) {
    try {
      while (true) {
        Socket socket = server.accept();
        inBackground(() -> serve(socket));
      }
    } catch (IOException e) {
      System.err.println("harken: Java takes no more calls: " + e.getMessage());
      System.exit(1);
    }
  }

  private void serve(Socket socket) {
    try (socket;
        Call call = new Call(pipelines)) {
      socket.setTcpNoDelay(true);
      socket.setSoTimeout(GREETING_MILLIS);
      DataInputStream in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
      DataOutputStream out =
          new DataOutputStream(new BufferedOutputStream(socket.getOutputStream()));
      boolean known = MessageDigest.isEqual(secret, in.readNBytes(SECRET_BYTES));
      socket.setSoTimeout(0);
      while (known) {
        call.answer(Message.read(in)).write(out);
      }
    } catch (IOException ignored) {
      // Python ends a call by hanging up, also on Ctrl-C.
    }
  }

  private static void inBackground(Runnable work) {
    Thread thread = new Thread(work, "harken-bridge");
    thread.setDaemon(true);
    thread.start();
  }
}
