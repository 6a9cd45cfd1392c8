package org.harken.api;

/** The call was wrong, not the data: an unknown name, or a value out of range. */
public final class SettingException extends HarkenException {
  private static final long serialVersionUID = 1;

  /** Makes a failure whose message names the setting and what it accepts. */
  public SettingException(String message) {
    super(message);
  }
}
