package org.harken.cli;

import java.util.Optional;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** Progress on standard error, from any thread: a bar on a screen, and a few lines in a log. */
final class Progress implements AutoCloseable {
  private static final int LINES_IN_A_LOG = 5;
  private static final int COLUMNS = 79;

  private final Terminal terminal;
  private final String task;
  private final long steps;
  private final Optional<ProgressBar> bar;
  private long done;

  Progress(Terminal terminal, String task, long steps) {
    this.terminal = terminal;
    this.task = task;
    this.steps = Math.max(1, steps);
    bar = terminal.errIsScreen() ? Optional.of(bar(terminal, task, this.steps)) : Optional.empty();
  }

  private static ProgressBar bar(Terminal terminal, String task, long steps) {
    return new ProgressBarBuilder()
        .setTaskName(Terminal.oneLine(task))
        .setInitialMax(steps)
        .setStyle(ProgressBarStyle.ASCII)
        .setUpdateIntervalMillis(250)
        .setConsumer(
            new DelegatingProgressBarConsumer(
                line -> terminal.err().append('\r').append(line).flush(), COLUMNS))
        .build();
  }

  /** Counts one more step as done. */
  synchronized void step() {
    stepTo(done + 1);
  }

  /** Counts so many steps as done in all. */
  synchronized void stepTo(long count) {
    if (bar.isPresent()) {
      bar.get().stepTo(count);
    } else if (count * LINES_IN_A_LOG / steps > done * LINES_IN_A_LOG / steps) {
      terminal.note(task + ": " + count + " of " + steps);
    }
    done = count;
  }

  @Override
  public void close() {
    if (bar.isPresent()) {
      bar.get().close();
      terminal.err().println();
    }
  }
}
