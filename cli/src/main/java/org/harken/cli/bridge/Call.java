package org.harken.cli.bridge;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harken.Harken;
import org.harken.api.HarkenException;
import org.harken.api.Layout;
import org.harken.api.Offer;
import org.harken.api.SettingException;
import org.harken.cli.print.Format;
import org.harken.cli.print.Json;
import org.harken.cli.print.PluginListing;
import org.harken.io.audio.AudioInput;
import org.harken.io.audio.ChannelChoice;
import org.harken.io.audio.EarInput;
import org.jspecify.annotations.Nullable;

/**
 * One call from Python, as a series of requests. The first word of each says what to do. A reply
 * starts with "ok" or the kind of failure, and then the warnings since the last reply.
 */
final class Call implements AutoCloseable {
  private final Pipelines pipelines;
  private final Queue<String> warnings = new ConcurrentLinkedQueue<>();
  private final Deque<Runnable> closers = new ArrayDeque<>();
  private final Fitting fitting = new Fitting();
  private List<String> settings = List.of();
  private @Nullable ChannelChoice channels;
  private @Nullable EarInput input;
  private @Nullable Listening listening;

  Call(Pipelines pipelines) {
    this.pipelines = pipelines;
  }

  Message answer(Message request) {
    Message reply = Message.empty();
    String status = "ok";
    try {
      run(request, reply);
    } catch (RuntimeException | OutOfMemoryError e) {
      status = e instanceof SettingException ? "setting" : "error";
      reply = Message.empty();
      reply
          .words()
          .add(e instanceof HarkenException ? String.valueOf(e.getMessage()) : "unexpected " + e);
    }
    String heard =
        Stream.generate(warnings::poll)
            .takeWhile(Objects::nonNull)
            .collect(Collectors.joining("\0"));
    reply.words().addAll(0, List.of(status, heard));
    return reply;
  }

  private void run(Message request, Message reply) {
    switch (request.word(0)) {
      case "start" -> {
        channels = request.optional(1).map(ChannelChoice::parse).orElse(null);
        settings = request.from(2);
      }
      case "open" -> open(request.from(1).stream().map(Path::of).toList(), reply);
      case "read" -> read(Objects.requireNonNull(input), reply);
      case "layout" -> describe(harken(false).layout(), reply);
      case "plugins" -> list(harken(false).plugins(), reply);
      case "listen" -> {
        int rate = (int) request.number(1);
        Set<String> wishes = Set.copyOf(request.from(2));
        listening =
            new Listening(harken(wishes.contains("own")), rate, channels, wishes, warnings::add);
        closers.push(listening::close);
      }
      case "take" -> fitting.take(request);
      case "enrol" -> fitting.enrol(request, settings, channels, warnings::add);
      case "calibrate" ->
          reply.words().addAll(fitting.calibrate(request, settings, channels, warnings::add));
      case "save" -> fitting.save();
      default -> Objects.requireNonNull(listening).run(request, reply);
    }
  }

  /** A pipeline whose settings may change can't be shared. */
  private Harken harken(boolean own) {
    Harken harken =
        own
            ? Pipelines.builder(settings, warnings::add).build()
            : pipelines.borrow(settings, warnings::add);
    closers.push(own ? harken::close : () -> pipelines.giveBack(harken));
    return harken;
  }

  private void open(List<Path> parts, Message reply) {
    input = EarInput.join(parts, part -> AudioInput.open(part, warnings::add), channels);
    closers.push(input::close);
    channels = null;
    reply.words().add(String.valueOf(input.rate()));
  }

  private static void read(EarInput from, Message reply) {
    from.next().ifPresent(block -> reply.add("block", block));
    reply
        .words()
        .addAll(List.of(String.valueOf(from.skipGap()), String.valueOf(from.isCutShort())));
  }

  private static void describe(Layout layout, Message reply) {
    reply
        .words()
        .add(
            Json.line(
                Map.of(
                    "rate", layout.sampleRate(),
                    "frame", layout.frameLength(),
                    "hop", layout.hop(),
                    "centres", layout.centres(),
                    "cues", layout.cueCount(),
                    "azimuths", layout.grid().size())));
  }

  private static void list(List<Offer> offers, Message reply) {
    StringWriter lines = new StringWriter();
    new PluginListing(offers, List.of()).print(new PrintWriter(lines), Format.JSON);
    reply.words().addAll(lines.toString().lines().toList());
  }

  @Override
  public void close() {
    closers.forEach(Runnable::run);
  }
}
