package org.harken.cli;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.function.BiFunction;

/** Works on several items at once, and gives each result as soon as all before it are given. */
final class InOrder<T, R> implements Iterator<R>, AutoCloseable {
  /** Enough that one long item leaves no thread idle for long, and few enough for flat memory. */
  private static final int AHEAD_PER_THREAD = 32;

  private final Iterator<T> items;
  private final BiFunction<T, Optional<Executor>, R> work;
  private final ExecutorService pool;
  private final Optional<ExecutorService> spare;
  private final Deque<CompletableFuture<R>> started = new ArrayDeque<>();

  /** Threads that have no item of their own are offered to the work, as helpers. */
  InOrder(List<T> items, int threads, BiFunction<T, Optional<Executor>, R> work) {
    this.items = items.iterator();
    this.work = work;
    pool = Executors.newFixedThreadPool(threads);
    spare =
        items.size() < threads
            ? Optional.of(new ForkJoinPool(threads - items.size()))
            : Optional.empty();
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

  Optional<Executor> helpers() {
    return spare.map(Executor.class::cast);
  }

  private void startNext() {
    if (items.hasNext()) {
      T item = items.next();
      started.addLast(CompletableFuture.supplyAsync(() -> work.apply(item, helpers()), pool));
    }
  }

  /** Drops the items that no thread has begun. */
  @Override
  public void close() {
    pool.shutdownNow();
    spare.ifPresent(ExecutorService::shutdown);
  }
}
