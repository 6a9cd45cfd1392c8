package org.harken.api;

/**
 * A stretch of one or more frames, with all that the streaming stages found in it and what is being
 * listened for. Its arrays are shared with other stages: read them, never write them. A {@link
 * PassageListener} is also given its audio, times and yaws.
 *
 * @param cues the joined output of the cue stages
 * @param ratemap the output of the spectrum stage
 * @param posteriors the localiser's output. For the fusion, head turns have been undone in it.
 * @param audibleBands how many bands, from the lowest, the recording's sample rate can hold. The
 *     others have flat posteriors and end with no weight.
 * @param turn how far the head turned during the window: twice its yaw's deviation, in degrees
 * @param target what is listened for
 * @param background what else is expected
 */
public record Window(
    Cues cues,
    Ratemap ratemap,
    Posteriors posteriors,
    int audibleBands,
    double turn,
    SourceModel target,
    SourceModel background) {
  /** Returns the number of frames. */
  public int frames() {
    return ratemap.frames();
  }

  /** Returns the number of bands. */
  public int bands() {
    return ratemap.values()[0].length;
  }

  /** Returns this window with other posteriors. */
  public Window with(Posteriors others) {
    return new Window(cues, ratemap, others, audibleBands, turn, target, background);
  }
}
