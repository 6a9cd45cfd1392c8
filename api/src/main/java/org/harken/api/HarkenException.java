package org.harken.api;

/** A failure whose message says, in one line for the user, what went wrong and where. */
public class HarkenException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Makes a failure that has no underlying cause. */
  public HarkenException(String message) {
    super(message);
  }

  /** Makes a failure that explains another. */
  public HarkenException(String message, Throwable cause) {
    super(message, cause);
  }
}
