package org.harken.cli.live;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.harken.api.HarkenException;
import org.harken.api.SettingException;
import org.harken.cli.print.Fields;
import org.harken.cli.print.Json;
import org.harken.cli.print.Line;
import org.harken.cli.print.StepOutput;
import org.harken.engine.rig.Fault;

/** Serves the page of {@code track --serve}, and each step as server-sent events. It only reads. */
public final class LiveServer implements StepOutput, AutoCloseable {
  private static final String LOOPBACK = "127.0.0.1";
  private static final int MOST_CLIENTS = 32;

  /** A page of another site could reach us by pointing its own name here, so no other is served. */
  private static final Pattern OWN_HOST =
      Pattern.compile("(?i)(127\\.0\\.0\\.1|localhost)(:\\d+)?");

  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; frame-ancestors 'none'";

  private record File(String type, byte[] content) {}

  private final Map<String, File> files =
      Map.of(
          "/", resource("page.html", "text/html"),
          "/page.css", resource("page.css", "text/css"),
          "/page.js", resource("page.js", "text/javascript"),
          "/faults.js", new File("text/javascript", faults().getBytes(StandardCharsets.UTF_8)));
  private final ExecutorService threads = Executors.newCachedThreadPool(LiveServer::daemon);
  private final Deque<Thread> clients = new ConcurrentLinkedDeque<>();
  private final Events events = new Events();
  private final Fields fields;
  private final HttpServer server;

  /** Starts to listen on the loopback address. Port 0 takes a free one. */
  public LiveServer(int port, Fields fields) {
    if (port < 0 || port > 65_535) {
      throw new SettingException("--serve takes a port from 1 to 65535, or 0 for a free one");
    }
    this.fields = fields;
    try {
      server =
          HttpServer.create(new InetSocketAddress(InetAddress.getAllByName(LOOPBACK)[0], port), 0);
    } catch (IOException e) {
      throw new HarkenException(
          "port %s can't be served (%s); choose another, or 0 for a free one"
              .formatted(port, e.getMessage()),
          e);
    }
    server.createContext("/", this::answer);
    server.setExecutor(threads);
    server.start();
  }

  /** Returns the page's address. */
  public String address() {
    return "http://" + LOOPBACK + ":" + server.getAddress().getPort() + "/";
  }

  @Override
  public void accept(List<Line> step) {
    double time = step.get(0).answer().time();
    events.add(
        time,
        step.stream().map(line -> Json.line(fields.nested(Map.of("time", time), line))).toList());
  }

  @Override
  public void end() {
    events.end();
  }

  /** Gives the clients a second to hear of the end. */
  @Override
  public void close() {
    server.stop(clients.isEmpty() ? 0 : 1);
    threads.shutdownNow();
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      String path = exchange.getRequestURI().getPath();
      File file = files.get(path);
      Headers headers = exchange.getResponseHeaders();
      headers.set("Content-Security-Policy", POLICY);
      headers.set("X-Content-Type-Options", "nosniff");
      headers.set("Cache-Control", "no-store");
      if (!OWN_HOST
          .matcher(String.valueOf(exchange.getRequestHeaders().getFirst("Host")))
          .matches()) {
        exchange.sendResponseHeaders(HttpURLConnection.HTTP_FORBIDDEN, -1);
      } else if (!exchange.getRequestMethod().equals("GET")) {
        headers.set("Allow", "GET");
        exchange.sendResponseHeaders(HttpURLConnection.HTTP_BAD_METHOD, -1);
      } else if (path.equals("/steps")) {
        stream(exchange);
      } else if (file == null) {
        exchange.sendResponseHeaders(HttpURLConnection.HTTP_NOT_FOUND, -1);
      } else {
        headers.set("Content-Type", file.type() + "; charset=utf-8");
        exchange.sendResponseHeaders(HttpURLConnection.HTTP_OK, file.content().length);
        exchange.getResponseBody().write(file.content());
      }
    }
  }

  private void stream(HttpExchange exchange) throws IOException {
    // A client that has stopped reading keeps its thread, so the oldest makes way for a new one.
    clients.addLast(Thread.currentThread());
    if (clients.size() > MOST_CLIENTS) {
      Optional.ofNullable(clients.pollFirst()).ifPresent(Thread::interrupt);
    }
    try {
      exchange.getResponseHeaders().set("Content-Type", "text/event-stream");
      exchange.sendResponseHeaders(HttpURLConnection.HTTP_OK, 0);
      String known = String.valueOf(exchange.getRequestHeaders().getFirst("Last-Event-ID"));
      long last = events.resumeAfter(known.matches("\\d{1,18}") ? Long.parseLong(known) : 0);
      Events.Batch batch = new Events.Batch("retry: 1000\n\n", last, false);
      while (send(batch, exchange.getResponseBody())) {
        batch = events.after(batch.last());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      clients.remove(Thread.currentThread());
    }
  }

  /** Tells whether more is to come. */
  private static boolean send(Events.Batch batch, OutputStream out) throws IOException {
    out.write(batch.text().getBytes(StandardCharsets.UTF_8));
    out.flush();
    return !batch.isFinal();
  }

  private static String faults() {
    Map<String, String> cures = new TreeMap<>();
    Stream.of(Fault.values())
        .forEach(fault -> cures.put(fault.code(), Fault.explain(fault.code())));
    return "export const FAULTS = " + Json.line(cures) + ";";
  }

  private static File resource(String name, String type) {
    try (InputStream in = LiveServer.class.getResourceAsStream(name)) {
      return new File(type, Objects.requireNonNull(in).readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "harken-serve");
    thread.setDaemon(true);
    return thread;
  }
}
