package org.harken.cli;

import java.util.List;
import org.harken.cli.print.Line;
import org.harken.cli.print.StepOutput;

/** Hands a tracker's answers to the outputs, a whole step at a time. Any thread may close it. */
final class Steps implements AutoCloseable {
  private final Terminal terminal;

  private final List<StepOutput> outputs;
  private boolean closed;

  Steps(Terminal terminal, List<StepOutput> outputs) {
    this.terminal = terminal;

    this.outputs = outputs;
  }

  synchronized void send(List<Line> step) {
    if (!closed) {
      outputs.forEach(output -> output.accept(step));
      terminal.out().flush();
    }
  }

  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      outputs.forEach(StepOutput::end);
      terminal.out().flush();
    }
  }
}
