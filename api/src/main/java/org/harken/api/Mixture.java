package org.harken.api;

/** A simulated recording that an {@link Extractor} learns from. It has the layout's rate. */
public final class Mixture {
  private final Ears heard;
  private final Ears wanted;
  private final Weights shares;
  private final boolean live;

  /** Makes a mixture; the accessors say what each value is. */
  public Mixture(Ears heard, Ears wanted, Weights shares, boolean live) {
    this.heard = heard;
    this.wanted = wanted;
    this.shares = shares;
    this.live = live;
  }

  /** Returns all the sound. */
  public Ears heard() {
    return heard;
  }

  /** Returns the part of it that is to be extracted. */
  public Ears wanted() {
    return wanted;
  }

  /** Returns that part's share of each frame and band, as the earlier stages estimated it. */
  public Weights shares() {
    return shares;
  }

  /** Tells whether each frame's shares come only after its last sample, as in a live stream. */
  public boolean isLive() {
    return live;
  }
}
