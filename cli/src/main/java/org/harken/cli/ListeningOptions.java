package org.harken.cli;

import org.harken.Harken;
import org.harken.api.SettingException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that {@code locate} and {@code track} share. */
final class ListeningOptions {
  @Option(
      names = "--window",
      paramLabel = "SECONDS",
      description =
          "How much audio is judged at once. Default: 2, but track's own memory under the default preset.")
  private @Nullable String window;

  @Option(
      names = "--all",
      description = "Give a line for every source of the target's kind, such as each talker.")
  private boolean all;

  @Mixin final HearingOptions hearing = new HearingOptions();

  /** Returns the facade's builder, for a command that shows all sources or not. */
  Harken.Builder builder(PipelineOptions pipeline, boolean showsAll) {
    if (hearing.hasVoices() && !showsAll) {
      throw new SettingException(
          "--voice names the sources of --all; add that, or listen for one person with --target");
    }
    Harken.Builder builder = hearing.builder(pipeline);
    return window == null ? builder : builder.set("window", window);
  }

  boolean all() {
    return all;
  }
}
