package org.harken.cli;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.harken.api.SettingException;
import org.harken.cli.input.Recording;
import org.harken.cli.print.Format;
import org.harken.io.FileNames;
import org.harken.io.text.Rttm;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that names a recording in RTTM. */
final class RttmOptions {
  @Option(
      names = "--id",
      paramLabel = "NAME",
      description = "The recording's name in RTTM. Default: the file's, without its ending.")
  private @Nullable String id;

  /** Also refuses recordings that RTTM could not tell apart. */
  void requireFits(Format format, List<Recording> recordings) {
    requireFits(format);
    Set<String> ids = new HashSet<>();
    for (Recording recording : recordings) {
      if (format == Format.RTTM && !ids.add(Rttm.field(id(recording)))) {
        throw new SettingException(
            "RTTM would call two recordings '%s'; diarise each apart, with its own --id"
                .formatted(id(recording)));
      }
    }
  }

  void requireFits(Format format) {
    if (id != null && (format != Format.RTTM || id.isEmpty())) {
      throw new SettingException("--id takes a name, and goes with --format rttm");
    }
  }

  /** Scorers know a recording by its bare name. */
  String id(Recording recording) {
    return id != null ? id : FileNames.stem(recording.name());
  }
}
