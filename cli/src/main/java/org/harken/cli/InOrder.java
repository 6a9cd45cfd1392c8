package org.harken.cli;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;

/** Works on several items at once, and gives each result as soon as all before it are given. */
final class InOrder<T, R> implements Iterator<R>, AutoCloseable {
  /** Enough that one long item leaves no thread idle for long, and few enough for flat memory. */
  private static final int AHEAD_PER_THREAD = 32;

  private final Iterator<T> items;
  private final Function<T, R> work;
  private final ExecutorService pool;
  private final Deque<CompletableFuture<R>> started = new ArrayDeque<>();

  InOrder(List<T> items, int threads, Function<T, R> work) {
    this.items = items.iterator();
    this.work = work;
    pool = Executors.newFixedThreadPool(threads);
    for (long i = 0; i < (long) AHEAD_PER_THREAD * threads && i < items.size(); i++) {
      startNext();
    }
  }

  @Override
  public boolean hasNext() {
    return !started.isEmpty();
  }

  /** Waits for the next result, and throws a {@link CompletionException} if its work failed. */
  @Override
  public R next() {
    startNext();
    return started.removeFirst().join();
  }

  private void startNext() {
    if (items.hasNext()) {
      T item = items.next();
      started.addLast(CompletableFuture.supplyAsync(() -> work.apply(item), pool));
    }
  }

  /** Drops the items that no thread has begun. */
  @Override
  public void close() {
    pool.shutdownNow();
  }
}
