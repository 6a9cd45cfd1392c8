package org.harken.api;

import java.util.Objects;
import java.util.function.Supplier;

/** The audio behind a {@link Window}, and the time and pose of each of its frames. */
public final class Passage {
  private final Layout layout;
  private final long firstFrame;
  private final double[] yaws;
  private final Supplier<Ears> audio;

  /**
   * Makes a passage.
   *
   * @param layout gives the rate and the frames
   * @param firstFrame the index of the window's first frame in its stream
   * @param yaws one for each frame
   * @param audio is asked only if a stage wants it
   */
  public Passage(Layout layout, long firstFrame, double[] yaws, Supplier<Ears> audio) {
    this.layout = layout;
    this.firstFrame = firstFrame;
    this.yaws = yaws.clone();
    this.audio = audio;
  }

  /**
   * Returns the samples from the first frame's start to the last one's end, at the layout's rate.
   */
  public Ears audio() {
    return audio.get();
  }

  /** Returns the seconds from the start of the stream to the middle of a frame of the window. */
  public double time(int frame) {
    return layout.middleOf(firstFrame + Objects.checkIndex(frame, yaws.length));
  }

  /** Returns how far the head was turned to the left in a frame of the window, in degrees. */
  public double yaw(int frame) {
    return yaws[frame];
  }
}
