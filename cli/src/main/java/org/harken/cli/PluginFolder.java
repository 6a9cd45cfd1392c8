package org.harken.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.harken.api.HarkenException;
import org.harken.api.Offer;
import org.harken.assembly.Catalogue;
import org.harken.host.Inactive;
import org.harken.host.PluginHost;

/** A folder's plugins as they are now, for a command whose results must not mix versions. */
final class PluginFolder implements AutoCloseable {
  private final Catalogue installed = Catalogue.installed();
  private final PluginHost host;
  private volatile Catalogue catalogue = installed;
  private volatile boolean fixed;

  PluginFolder(Path folder, Consumer<String> reports) {
    host = PluginHost.watch(folder, reports);
    host.subscribe(this::take);
    fixed = true;
  }

  private void take(List<Offer> offers) {
    if (fixed) {
      throw new HarkenException("this command keeps the plugins that it started with");
    }
    catalogue = installed.plus(offers);
  }

  /** Returns the installed plugins and the folder's. */
  Catalogue catalogue() {
    return catalogue;
  }

  List<Inactive> inactive() {
    return host.inactive();
  }

  @Override
  public void close() {
    host.close();
  }
}
