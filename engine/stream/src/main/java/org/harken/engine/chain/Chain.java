package org.harken.engine.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.harken.api.Layout;
import org.harken.api.Localiser;
import org.harken.api.SourceModel;
import org.harken.engine.rig.Wires;

/**
 * A whole pipeline, checked and ready for any number of streams.
 *
 * @param wires what to undo in the audio
 * @param periphery audio to features
 * @param localiser features to posteriors
 * @param window how many seconds the later stages see at once, if the user has said
 * @param backend the later stages that the settings chose
 * @param background what else is expected, by the settings
 * @param targets each gets an answer
 */
public record Chain(
    Wires wires,
    Periphery periphery,
    Link<Localiser> localiser,
    OptionalDouble window,
    Backend backend,
    SourceModel background,
    List<Target> targets) {
  /** The seconds of a window, unless the user has said. */
  public static final double USUAL_WINDOW = 2;

  /** Returns the layout of all that the streaming stages give. */
  public Layout layout() {
    return localiser.gives();
  }

  /** Returns the number of frames in a window. */
  public int windowFrames() {
    return (int)
        Math.max(
            1, Math.round(window.orElse(USUAL_WINDOW) * layout().sampleRate() / layout().hop()));
  }

  /** Returns this chain listening for other targets, which may have backends of their own. */
  public Chain with(List<Target> others) {
    return new Chain(wires, periphery, localiser, window, backend, background, others);
  }

  /** Returns the links that the settings chose. */
  public List<Link<?>> links() {
    List<Link<?>> links = new ArrayList<>(List.of(periphery.frontend(), periphery.spectrum()));
    links.addAll(periphery.cues());
    links.add(localiser);
    links.addAll(backend.weightings());
    links.addAll(List.of(backend.adaptation(), backend.fusion(), backend.tracker()));
    links.addAll(List.of(backend.people().voice(), backend.extractor()));
    return links;
  }
}
