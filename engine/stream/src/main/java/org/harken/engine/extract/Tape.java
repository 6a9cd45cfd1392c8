package org.harken.engine.extract;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import org.harken.api.Ears;

/** The latest audio of a stream. */
final class Tape {
  private final Deque<Ears> blocks = new ArrayDeque<>();
  private long start;
  private long end;

  void append(Ears block) {
    blocks.addLast(block.slice(0, block.length()));
    end += block.length();
  }

  /** Returns the number of samples that the stream has had. */
  long end() {
    return end;
  }

  /** Returns a copy of some samples, with silence for those that it has not got. */
  Ears between(long from, long to) {
    Ears part = Ears.silence((int) (to - from));
    long blockEnd = end;
    for (Iterator<Ears> latest = blocks.descendingIterator();
        latest.hasNext() && blockEnd > from; ) {
      Ears block = latest.next();
      long blockStart = blockEnd - block.length();
      long first = Math.max(from, blockStart);
      int count = (int) (Math.min(to, blockEnd) - first);
      if (count > 0) {
        System.arraycopy(
            block.left(), (int) (first - blockStart), part.left(), (int) (first - from), count);
        System.arraycopy(
            block.right(), (int) (first - blockStart), part.right(), (int) (first - from), count);
      }
      blockEnd = blockStart;
    }
    return part;
  }

  void forgetBefore(long sample) {
    while (!blocks.isEmpty() && start + blocks.getFirst().length() <= sample) {
      start += blocks.removeFirst().length();
    }
  }
}
