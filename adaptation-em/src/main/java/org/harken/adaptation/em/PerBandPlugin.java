package org.harken.adaptation.em;

/** The paper's adaptation: the background's level moves in each band on its own. */
public final class PerBandPlugin extends EmPlugin {
  /** Called by the service loader. */
  public PerBandPlugin() {
    super(Freedom.PER_BAND);
  }

  @Override
  public String description() {
    return "the paper's EM: shifts the background in each band";
  }
}
