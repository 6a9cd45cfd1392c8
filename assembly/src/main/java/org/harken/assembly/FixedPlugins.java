package org.harken.assembly;

import java.util.List;
import java.util.Optional;
import org.harken.api.HarkenException;
import org.harken.api.Offer;
import org.harken.api.PluginSource;

/** The plugins as they are now, for a job whose results must not mix versions. */
public final class FixedPlugins implements AutoCloseable {
  private final Optional<PluginSource> source;
  private volatile Catalogue catalogue;
  private volatile boolean fixed;

  /** Adds what a source offers now to some plugins. The source is closed with this. */
  public FixedPlugins(Catalogue installed, Optional<PluginSource> source) {
    this.source = source;
    catalogue = installed;
    source.ifPresent(plugins -> plugins.subscribe(offers -> take(installed, offers)));
    fixed = true;
  }

  private void take(Catalogue installed, List<Offer> offers) {
    if (fixed) {
      throw new HarkenException("this job keeps the plugins that it started with");
    }
    catalogue = installed.plus(offers);
  }

  /** Returns the installed plugins and the source's. */
  public Catalogue catalogue() {
    return catalogue;
  }

  /** Returns the wiring of some settings with these plugins. */
  public Wiring wiring(Settings settings) {
    return new Wiring(settings, catalogue, List.of());
  }

  @Override
  public void close() {
    source.ifPresent(PluginSource::close);
  }
}
