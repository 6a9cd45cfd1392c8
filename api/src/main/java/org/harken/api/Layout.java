package org.harken.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The shape of what the stages so far give. The front end starts it, each cue plugin adds its cues,
 * and the localiser adds its grid.
 *
 * @param sampleRate of the audio that the front end takes and of its output, in Hz
 * @param centres each band's centre frequency in Hz, lowest first
 * @param frameLength the samples in a frame
 * @param hop the samples from the start of one frame to the start of the next
 * @param cueSets the cues of a bin, in order
 * @param grid the directions of the posteriors
 */
public record Layout(
    int sampleRate,
    List<Double> centres,
    int frameLength,
    int hop,
    List<CueSet> cueSets,
    AzimuthGrid grid) {
  /** What a front end is handed: nothing comes before it. */
  public static final Layout NONE = of(0, List.of(), 0, 0);

  /** A band whose centre is above this share of the rate has lost most of its input. */
  private static final double AUDIBLE_SHARE = 0.475;

  /**
   * The cues that one plugin gives.
   *
   * @param name what they mean; a model trained on cues of one name refuses others. So put in it
   *     any parameter that changes their meaning.
   * @param size how many values a bin has
   */
  public record CueSet(String name, int size) {}

  /** Copies the lists. */
  public Layout {
    centres = List.copyOf(centres);
    cueSets = List.copyOf(cueSets);
  }

  /** Returns the layout that a front end gives. */
  public static Layout of(int sampleRate, List<Double> centres, int frameLength, int hop) {
    return new Layout(sampleRate, centres, frameLength, hop, List.of(), new AzimuthGrid(1));
  }

  /** Returns this layout with more cues after its own. */
  public Layout withCues(String name, int size) {
    List<CueSet> joined = new ArrayList<>(cueSets);
    joined.add(new CueSet(name, size));
    return new Layout(sampleRate, centres, frameLength, hop, joined, grid);
  }

  /** Returns this layout with the localiser's directions. */
  public Layout withGrid(AzimuthGrid directions) {
    return new Layout(sampleRate, centres, frameLength, hop, cueSets, directions);
  }

  /** Returns the number of bands. */
  public int bands() {
    return centres.size();
  }

  /** Returns the number of cues in a bin. */
  public int cueCount() {
    return cueSets.stream().mapToInt(CueSet::size).sum();
  }

  /**
   * Returns where the cues of one name start among those of a bin.
   *
   * @throws MismatchException if there are none, which refuses the pipeline from {@code prepare}
   */
  public int firstCue(String name) {
    int first = 0;
    for (CueSet set : cueSets) {
      if (set.name().equals(name)) {
        return first;
      }
      first += set.size();
    }
    throw new MismatchException(Stage.CUES, "the cues of " + name + " are needed");
  }

  /** Returns how many bands, from the lowest, audio of some rate in Hz can fill. */
  public int audibleBands(int rate) {
    return rate >= sampleRate
        ? bands()
        : (int) centres.stream().filter(centre -> centre < AUDIBLE_SHARE * rate).count();
  }

  /** Tells whether another layout has the same rate, bands, frames and directions. */
  public boolean hasBinsOf(Layout other) {
    return frontend().equals(other.frontend()) && grid.equals(other.grid);
  }

  /** Returns how many whole frames fit into so many samples. */
  public long frames(long samples) {
    return samples < frameLength ? 0 : (samples - frameLength) / hop + 1;
  }

  /** Returns the time in seconds at the middle of a frame. */
  public double middleOf(long frame) {
    return (frame * hop + frameLength / 2.0) / sampleRate;
  }

  /** Describes the bands and frames. Front ends with equal descriptions can share models. */
  public String frontend() {
    return String.format(
        Locale.ROOT,
        "%d Hz, %d bands at %.0f-%.0f-%.0f Hz, frames of %d every %d",
        sampleRate,
        bands(),
        centres.get(0),
        centres.get(bands() / 2),
        centres.get(bands() - 1),
        frameLength,
        hop);
  }
}
