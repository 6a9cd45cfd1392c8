package org.harken.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.harken.Localisation;
import org.harken.Source;
import org.harken.api.Azimuth;
import org.harken.api.AzimuthGrid;
import org.harken.api.Belief;
import org.harken.cli.live.LiveServer;
import org.harken.cli.print.Fields;
import org.harken.cli.print.Line;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(300)
class LivePageTest {
  private static final String NAME = "<img src=x>&\"";
  private static final Fields FIELDS = new Fields(true, false, true);

  @TempDir Path folder;

  private static List<Line> step(int number) {
    Localisation answer =
        new Localisation(
            NAME,
            number / 10.0,
            Optional.of(new Azimuth(-60)),
            0,
            0.87,
            List.of(),
            Belief.absent(new AzimuthGrid(72)));
    return Line.all(List.of(answer), List.of(new Source(2, answer)), List.of("dead-ear"));
  }

  private static Socket ask(String address, String request, String... headers) throws IOException {
    Socket socket =
        new Socket(InetAddress.getAllByName("127.0.0.1")[0], URI.create(address).getPort());
    String text = request + " HTTP/1.0\r\n" + String.join("\r\n", headers) + "\r\n\r\n";
    socket.getOutputStream().write(text.getBytes(UTF_8));
    return socket;
  }

  private static String reply(String address, String request, String... headers)
      throws IOException {
    try (Socket socket = ask(address, request, headers)) {
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  private static List<String> data(String events) {
    return events
        .lines()
        .filter(line -> line.startsWith("data: "))
        .map(line -> line.substring(6))
        .toList();
  }

  @Test
  void thePageShowsEachSourceItsWarningAndTheEndAndNamesStayText() throws Exception {
    try (LiveServer server = new LiveServer(0, FIELDS)) {
      IntStream.rangeClosed(1, 50).forEach(number -> server.accept(step(number)));
      server.end();
      assertThat(Browser.open(server.address(), folder))
          .contains("<td>&lt;img src=x&gt;&amp;\" 2</td><td>−60°</td><td>87%</td>")
          .contains("check that microphone", "The stream has ended", "class=\"trail colour1\"")
          .doesNotContain("<img", "NaN", "undefined");
    }
  }

  @Test
  void theEventsAreTheLinesOfJson() throws Exception {
    PipedOutputStream err = new PipedOutputStream();
    BufferedReader notes =
        new BufferedReader(new InputStreamReader(new PipedInputStream(err, 1 << 16), UTF_8));
    PipedOutputStream microphone = new PipedOutputStream();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Terminal terminal = Run.terminal(new PipedInputStream(microphone, 1 << 20), out, err, false);
    String[] call = "track - --rate 16000 --all --format json --serve 0".split(" ", -1);
    CompletableFuture<Integer> status =
        CompletableFuture.supplyAsync(() -> Main.run(terminal, call));
    String address =
        notes
            .lines()
            .filter(line -> line.contains("http:"))
            .findFirst()
            .orElseThrow()
            .replaceAll(".* ", "");
    try (Socket client = ask(address, "GET /steps", "Host: localhost")) {
      assertThat(client.getInputStream().read()).isPositive();
      microphone.write(Sample.raw());
      microphone.close();
      List<String> events = data(new String(client.getInputStream().readAllBytes(), UTF_8));
      assertThat(status.get()).isZero();
      assertThat(events)
          .hasSizeGreaterThan(10)
          .isEqualTo((out.toString(UTF_8) + "{}").lines().toList());
    }
  }

  @Test
  void aClientThatNeverReadsHoldsNobodyUpAndALateOneGetsHalfAMinute() throws IOException {
    try (LiveServer server = new LiveServer(0, FIELDS);
        Socket stalled = ask(server.address(), "GET /steps", "Host: 127.0.0.1")) {
      assertThat(stalled.getInputStream().read()).isPositive();
      IntStream.rangeClosed(1, 100_000).forEach(number -> server.accept(step(number)));
      server.end();
      assertThat(data(reply(server.address(), "GET /steps", "Host: 127.0.0.1"))).hasSize(301 + 1);
      assertThat(
              data(
                  reply(server.address(), "GET /steps", "Host: 127.0.0.1", "Last-Event-ID: 99998")))
          .hasSize(2 + 1);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "GET /, Host: localhost:1, 200",
    "GET /, Host: example.org, 403",
    "GET /steps, Host: localhost.example.org, 403",
    "GET /steps, Accept: */*, 403",
    "POST /steps, Host: localhost, 405",
    "GET /../Main.class, Host: localhost, 404"
  })
  void onlyItsOwnHostMayRead(String request, String header, int status) throws IOException {
    try (LiveServer server = new LiveServer(0, FIELDS)) {
      assertThat(reply(server.address(), request, header)).startsWith("HTTP/1.1 " + status);
    }
  }

  @Test
  void aPortInUseIsOneLine() throws IOException {
    try (ServerSocket taken =
        new ServerSocket(0, 0, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
      Run run =
          Run.of("track", Sample.wav(folder.resolve("a.wav")), "--serve", taken.getLocalPort());
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.err().lines())
          .singleElement()
          .asString()
          .contains("port " + taken.getLocalPort());
    }
  }
}
