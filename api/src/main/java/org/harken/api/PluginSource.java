package org.harken.api;

import java.util.List;
import java.util.function.Consumer;

/** Plugins that come and go while a program runs. */
public interface PluginSource extends AutoCloseable {
  /**
   * Starts to report: once before returning, and then after each change.
   *
   * @param subscriber is given all that is on offer. It throws {@link HarkenException} to refuse
   *     the change and keep what it had. Once it returns, it runs no code of a withdrawn plugin.
   */
  void subscribe(Consumer<List<Offer>> subscriber);

  /** Stops reporting and releases the plugins. */
  @Override
  void close();
}
