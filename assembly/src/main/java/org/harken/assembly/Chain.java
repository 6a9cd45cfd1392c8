package org.harken.assembly;

import java.util.ArrayList;
import java.util.List;
import org.harken.api.Adaptation;
import org.harken.api.Fusion;
import org.harken.api.Layout;
import org.harken.api.Localiser;
import org.harken.api.SourceModel;
import org.harken.api.Weighting;

/**
 * A whole pipeline, checked and ready for any number of streams.
 *
 * @param periphery audio to features
 * @param localiser features to posteriors
 * @param weightings each refines the one before
 * @param adaptation serves the weightings
 * @param fusion weighted posteriors to a belief
 * @param targets each gets an answer
 * @param background what else is expected
 * @param windowSeconds how much the later stages see at once
 * @param prior where a target is expected
 */
public record Chain(
    Periphery periphery,
    Link<Localiser> localiser,
    List<Link<Weighting>> weightings,
    Link<Adaptation> adaptation,
    Link<Fusion> fusion,
    List<SourceModel> targets,
    SourceModel background,
    double windowSeconds,
    Prior prior) {
  /** Returns the layout of all that the streaming stages give. */
  public Layout layout() {
    return localiser.gives();
  }

  /** Returns the number of frames in a window. */
  public int windowFrames() {
    return (int) Math.max(1, Math.round(windowSeconds * layout().sampleRate() / layout().hop()));
  }

  /** Returns this chain listening for other sources. */
  public Chain withSources(List<SourceModel> otherTargets, SourceModel otherBackground) {
    return new Chain(
        periphery,
        localiser,
        weightings,
        adaptation,
        fusion,
        otherTargets,
        otherBackground,
        windowSeconds,
        prior);
  }

  List<Link<?>> links() {
    List<Link<?>> links =
        new ArrayList<>(
            List.of(periphery.frontend(), periphery.spectrum(), localiser, adaptation, fusion));
    links.addAll(periphery.cues());
    links.addAll(weightings);
    return links;
  }
}
