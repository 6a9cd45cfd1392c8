package org.harken.api;

/** A stage can't work on what an earlier one gives. The host adds the names of both plugins. */
public final class MismatchException extends HarkenException {
  private static final long serialVersionUID = 1;

  /** The stage whose output does not fit. */
  private final Stage earlier;

  /** Makes a refusal of the output of {@code earlier}; the message says what is needed. */
  public MismatchException(Stage earlier, String message) {
    super(message);
    this.earlier = earlier;
  }

  /** Returns the stage whose output does not fit. */
  public Stage earlier() {
    return earlier;
  }
}
