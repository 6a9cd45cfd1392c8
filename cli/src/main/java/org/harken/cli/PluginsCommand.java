package org.harken.cli;

import java.nio.file.Path;
import java.util.List;
import org.harken.assembly.Catalogue;
import org.harken.cli.print.Format;
import org.harken.cli.print.PluginListing;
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
    try (PluginFolder plugins = new PluginFolder(folder, report -> {})) {
      new PluginListing(plugins.catalogue().offers(), plugins.inactive())
          .print(terminal.out(), format);
    }
  }
}
