package org.harken.cli.live;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/**
 * The latest server-sent events, which each client reads at its own pace. Nothing is kept for any
 * one client, so a slow one costs no memory and holds nobody up.
 */
final class Events {
  /** What a client is to send next, and the number of the last event in it. */
  record Batch(String text, long last, boolean isFinal) {}

  private record Event(long number, double time, String text) {}

  /** A page that opens late still shows this much of the past. */
  private static final double KEPT_SECONDS = 30;

  private static final String END = "event: end\ndata: {}\n\n";

  private final Deque<Event> kept = new ArrayDeque<>();
  private long count;
  private boolean ended;

  /** Adds one step's lines of JSON, each as an event. */
  synchronized void add(double time, List<String> lines) {
    for (String line : lines) {
      count++;
      kept.addLast(new Event(count, time, "id: " + count + "\ndata: " + line + "\n\n"));
    }
    while (kept.getFirst().time() < time - KEPT_SECONDS) {
      kept.removeFirst();
    }
    notifyAll();
  }

  synchronized void end() {
    ended = true;
    notifyAll();
  }

  /**
   * Returns the number to go on from, for a client that last had one which may be another run's.
   */
  synchronized long resumeAfter(long last) {
    return last <= count ? last : 0;
  }

  /**
   * Waits for the events after some number, but not for long: a comment keeps a quiet line open.
   */
  @SuppressWarnings("WaitNotInLoop") // Waking early only sends that comment early.
  synchronized Batch after(long last) throws InterruptedException {
    if (last == count && !ended) {
      wait(TimeUnit.SECONDS.toMillis(10));
    }
    String text =
        kept.stream()
            .filter(event -> event.number() > last)
            .map(Event::text)
            .collect(Collectors.joining());
    return new Batch(ended ? text + END : text.isEmpty() ? ":\n\n" : text, count, ended);
  }
}
