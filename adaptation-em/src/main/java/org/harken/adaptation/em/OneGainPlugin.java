package org.harken.adaptation.em;

/** An adaptation for a masker whose spectrum is known and whose level is not. */
public final class OneGainPlugin extends EmPlugin {
  /** Called by the service loader. */
  public OneGainPlugin() {
    super(Freedom.ONE_GAIN);
  }

  @Override
  public String description() {
    return "EM with one gain for all the background's bands";
  }
}
