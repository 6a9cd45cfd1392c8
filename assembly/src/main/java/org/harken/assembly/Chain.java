package org.harken.assembly;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.harken.api.Adaptation;
import org.harken.api.Fusion;
import org.harken.api.Layout;
import org.harken.api.Localiser;
import org.harken.api.SourceModel;
import org.harken.api.Weighting;
import org.harken.assembly.rig.Wires;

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
 * @param window how many seconds the later stages see at once, if the user has said
 * @param wires what to undo in the audio
 * @param expectation where a target is expected
 */
public record Chain(
    Periphery periphery,
    Link<Localiser> localiser,
    List<Link<Weighting>> weightings,
    Link<Adaptation> adaptation,
    Link<Fusion> fusion,
    List<SourceModel> targets,
    SourceModel background,
    OptionalDouble window,
    Wires wires,
    Expectations expectation) {
  /** Returns the layout of all that the streaming stages give. */
  public Layout layout() {
    return localiser.gives();
  }

  /** Returns the number of frames in a window. */
  public int windowFrames() {
    return (int)
        Math.max(
            1,
            Math.round(
                window.orElse(Settings.USUAL_WINDOW) * layout().sampleRate() / layout().hop()));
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
        window,
        wires,
        expectation);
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
