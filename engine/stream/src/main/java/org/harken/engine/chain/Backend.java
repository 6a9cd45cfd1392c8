package org.harken.engine.chain;

import java.util.List;
import org.harken.api.Adaptation;
import org.harken.api.Fusion;
import org.harken.api.SourceTracker;
import org.harken.api.Weighting;

/**
 * The stages that run once for each target.
 *
 * @param weightings each refines the one before
 * @param adaptation serves the weightings
 * @param fusion weighted posteriors to a belief
 * @param expectation where a target is expected
 * @param tracker beliefs to sources
 */
public record Backend(
    List<Link<Weighting>> weightings,
    Link<Adaptation> adaptation,
    Link<Fusion> fusion,
    Expectations expectation,
    Link<SourceTracker> tracker) {
  /** Returns these stages with other weightings. */
  public Backend with(List<Link<Weighting>> others) {
    return new Backend(others, adaptation, fusion, expectation, tracker);
  }
}
