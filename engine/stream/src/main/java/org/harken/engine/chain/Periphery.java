package org.harken.engine.chain;

import java.util.List;
import org.harken.api.CueExtractor;
import org.harken.api.Frontend;
import org.harken.api.Layout;
import org.harken.api.Spectrum;

/**
 * The stages from audio to features, which need no model.
 *
 * @param frontend audio to hair-cell output
 * @param cues whose outputs are joined
 * @param spectrum hair-cell output to ratemap
 */
public record Periphery(
    Link<Frontend> frontend, List<Link<CueExtractor>> cues, Link<Spectrum> spectrum) {
  /** Returns the layout of the features. */
  public Layout layout() {
    return cues.get(cues.size() - 1).gives();
  }
}
