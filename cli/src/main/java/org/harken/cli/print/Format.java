package org.harken.cli.print;

import java.util.Locale;
import org.harken.api.SettingException;

/** How results are printed. */
public enum Format {
  TEXT,
  JSON,
  CSV,
  DCASE,
  DCASE_XYZ,
  DCASE_2024,
  AUDACITY,
  RTTM;

  /** Returns this format, unless it is one that only {@code track} has. */
  public Format untimed() {
    if (this != TEXT && this != JSON && this != CSV) {
      throw new SettingException("only track has --format " + this + "; use text, json or csv");
    }
    return this;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
