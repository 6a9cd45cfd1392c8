package org.harken.cli;

import org.harken.api.SettingException;
import org.harken.cli.input.Recording;
import org.harken.cli.print.Format;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that names a recording in RTTM. */
final class RttmOptions {
  @Option(
      names = "--id",
      paramLabel = "NAME",
      description = "The recording's name in RTTM. Default: the file's, without its ending.")
  private @Nullable String id;

  void requireFits(Format format) {
    if (id != null && (format != Format.RTTM || id.isEmpty())) {
      throw new SettingException("--id takes a name, and goes with --format rttm");
    }
  }

  /** Scorers know a recording by its bare name. */
  String id(Recording recording) {
    return id != null ? id : recording.name().replaceAll("(?s).*[/\\\\]|(?<=[^/\\\\])\\.\\w+$", "");
  }
}
