package org.harken.assembly;

import com.google.common.collect.Lists;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.harken.api.Layout;
import org.harken.engine.chain.Link;
import org.harken.engine.chain.PluginFailure;

/** The prepared plugins of some pipelines, which share those that are made from the same. */
final class Links {
  /** All that a link is made from. The stamps stand for the files that its parameters name. */
  record Origin(Choice choice, Layout given, List<Object> stamps) {}

  private final Map<Origin, Link<?>> all = new LinkedHashMap<>();

  // An offer's plugin implements its stage's interface, and that fixes the kind of processor.
  @SuppressWarnings("unchecked")
  synchronized <P> Link<P> get(Origin origin, Supplier<Link<P>> prepare) {
    return (Link<P>) all.computeIfAbsent(origin, key -> prepare.get());
  }

  /** Releases all but some, the last first. A plugin that fails at it does not stop the others. */
  void keepOnly(List<Link<?>> kept, Consumer<String> failures) {
    List<Link<?>> dropped;
    synchronized (this) {
      dropped = all.values().stream().filter(link -> !kept.contains(link)).toList();
      all.values().removeAll(dropped);
    }
    for (Link<?> link : Lists.reverse(dropped)) {
      try {
        link.release();
      } catch (PluginFailure failure) {
        failures.accept(String.valueOf(failure.getMessage()));
      }
    }
  }
}
