package org.harken.cli;

import java.util.List;
import org.harken.Localisation;
import org.harken.cli.print.StepOutput;

/** Hands a tracker's answers to the outputs, a whole step at a time. Any thread may close it. */
final class Steps implements AutoCloseable {
  private final Terminal terminal;
  private final int targets;
  private final List<StepOutput> outputs;
  private boolean closed;

  Steps(Terminal terminal, int targets, List<StepOutput> outputs) {
    this.terminal = terminal;
    this.targets = targets;
    this.outputs = outputs;
  }

  synchronized void send(List<Localisation> answers) {
    for (int from = 0; from < answers.size() && !closed; from += targets) {
      List<Localisation> step = answers.subList(from, from + targets);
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
