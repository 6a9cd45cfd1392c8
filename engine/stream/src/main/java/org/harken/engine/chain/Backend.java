package org.harken.engine.chain;

import java.util.List;
import org.harken.api.Adaptation;
import org.harken.api.Extractor;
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
 * @param people whom the tracker can tell by their voices
 * @param extractor a source's shares to its sound
 */
public record Backend(
    List<Link<Weighting>> weightings,
    Link<Adaptation> adaptation,
    Link<Fusion> fusion,
    Expectations expectation,
    Link<SourceTracker> tracker,
    People people,
    Link<Extractor> extractor) {
  /** Returns these stages with other weightings. */
  public Backend with(List<Link<Weighting>> others) {
    return new Backend(others, adaptation, fusion, expectation, tracker, people, extractor);
  }

  /** Returns these stages knowing other people. */
  public Backend with(People others) {
    return new Backend(weightings, adaptation, fusion, expectation, tracker, others, extractor);
  }

  /** Returns these stages with a target expected elsewhere. */
  public Backend with(Expectations other) {
    return new Backend(weightings, adaptation, fusion, other, tracker, people, extractor);
  }
}
