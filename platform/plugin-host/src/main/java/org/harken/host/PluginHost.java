package org.harken.host;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.harken.api.Offer;
import org.harken.api.PluginSource;
import org.harken.api.SettingException;
import org.jspecify.annotations.Nullable;

/**
 * Follows the jars of a folder: one that is added is loaded, one that is replaced is swapped, and
 * one that is removed is unloaded. A change that does not work leaves the working version running.
 * Plugins are trusted code, with all the rights of the program.
 *
 * <pre>{@code
 * Harken harken =
 *     Harken.builder().plugins(PluginHost.watch(Path.of("plugins"), System.err::println)).build();
 * }</pre>
 */
public final class PluginHost implements PluginSource {
  private static final long POLL_MILLIS = 250;

  /** Offering a change again prepares its plugins again, so it is done only every few seconds. */
  private static final int POLLS_PER_RETRY = 12;

  private final Folder folder;
  private final Consumer<String> reports;
  private final Shelf shelf = new Shelf();
  private final ScheduledExecutorService watcher =
      Executors.newSingleThreadScheduledExecutor(Container::daemon);
  private @Nullable Handover handover;
  private Map<Path, Folder.Stamp> listing = Map.of();
  private volatile List<Inactive> inactive = List.of();
  private long polls;

  private PluginHost(Folder folder, Consumer<String> reports) {
    this.folder = folder;
    this.reports = reports;
  }

  /**
   * Returns a host for one subscriber, which loads nothing until it has one.
   *
   * @param folder holds plugin jars and the libraries that they need; it is only ever read
   * @param reports is told once, from any thread, why a jar is not in use
   * @throws SettingException if there is no such folder
   */
  public static PluginHost watch(Path folder, Consumer<String> reports) {
    if (!Files.isDirectory(folder)) {
      throw new SettingException(folder + " is not a folder; name the folder with the plugin jars");
    }
    return new PluginHost(new Folder(folder), reports);
  }

  @Override
  public synchronized void subscribe(Consumer<List<Offer>> subscriber) {
    if (handover != null || watcher.isShutdown()) {
      throw new IllegalStateException("a PluginHost serves one subscriber, once; make another");
    }
    Handover first = new Handover(subscriber);
    handover = first;
    scan();
    if (first.accepted().isEmpty()) {
      subscriber.accept(List.of());
    }
    schedulePoll();
  }

  /** Takes up all changes now, refused ones too. Unasked, the host looks four times a second. */
  public synchronized void scan() {
    look(true, true);
  }

  /** Returns the jars that are not in use as they stand, by name, as of the last scan. */
  public List<Inactive> inactive() {
    return inactive;
  }

  /** Stops watching, unloads the plugins and removes the host's temporary files. */
  @Override
  public synchronized void close() {
    watcher.shutdownNow();
    handover = null;
    shelf.close();
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Whatever a poll throws, another follows.
  private void schedulePoll() {
    if (!watcher.isShutdown()) {
      watcher.schedule(this::poll, POLL_MILLIS, TimeUnit.MILLISECONDS);
    }
  }

  private synchronized void poll() {
    try {
      look(false, ++polls % POLLS_PER_RETRY == 0);
    } finally {
      schedulePoll();
    }
  }

  private void look(boolean reload, boolean offerAgain) {
    Handover current = handover;
    if (current == null) {
      return;
    }
    Map<Path, Folder.Stamp> now;
    try {
      now = folder.list();
    } catch (IOException e) {
      publish(Map.of(folder.path(), "the folder can't be read; its plugins stay as they were"));
      return;
    }
    if (reload || !now.equals(listing)) {
      listing = now;
      shelf.follow(now);
    } else if (!offerAgain) {
      return;
    }
    Map<Path, String> reasons = new HashMap<>(current.moveTo(shelf.newest()));
    shelf.uninstallAllBut(current.accepted().values());
    reasons.putAll(shelf.problems());
    publish(reasons);
  }

  private void publish(Map<Path, String> reasons) {
    List<Inactive> known = inactive;
    inactive =
        new TreeMap<>(reasons)
            .entrySet().stream()
                .map(each -> new Inactive(each.getKey(), each.getValue().replaceAll("\\R+", " ")))
                .toList();
    inactive.stream()
        .filter(each -> !known.contains(each))
        .forEach(each -> reports.accept(each.jar() + ": " + each.reason()));
  }
}
