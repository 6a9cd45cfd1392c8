package org.harken.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.harken.Harken;
import org.harken.cli.print.Format;
import org.harken.cli.print.PluginListing;
import org.harken.host.PluginHost;
import org.harken.spi.Configuration;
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
    // The listing itself says why a jar is inactive.
    Optional<PluginHost> host =
        Optional.ofNullable(folder).map(path -> PluginHost.watch(path, report -> {}));
    Harken.Builder builder = Harken.builder();
    host.ifPresent(builder::plugins);
    try (Configuration configuration = Configuration.of(builder)) {
      new PluginListing(configuration.offers(), host.map(PluginHost::inactive).orElse(List.of()))
          .print(terminal.out(), format);
    }
  }
}
