package org.harken.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.harken.assembly.Catalogue;
import org.harken.assembly.FixedPlugins;
import org.harken.cli.print.Format;
import org.harken.cli.print.PluginListing;
import org.harken.host.PluginHost;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code harken plugins}. */
@Command(
    name = "plugins",
    description = "List the plugins, their parameters and where each came from.")
final class PluginsCommand implements Runnable {
  private final Terminal terminal;

  @Option(names = "--plugins", paramLabel = "DIR", description = "A folder of plugin jars.")
  private @Nullable Path folder;

  @Option(names = "--format", paramLabel = "FORMAT", description = "text, json or csv.")
  private Format format = Format.TEXT;

  PluginsCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    if (folder == null) {
      new PluginListing(Catalogue.installed().offers(), List.of()).print(terminal.out(), format);
      return;
    }
    // The listing itself says why a jar is inactive.
    PluginHost host = PluginHost.watch(folder, report -> {});
    try (FixedPlugins plugins = new FixedPlugins(Catalogue.installed(), Optional.of(host))) {
      new PluginListing(plugins.catalogue().offers(), host.inactive())
          .print(terminal.out(), format);
    }
  }
}
