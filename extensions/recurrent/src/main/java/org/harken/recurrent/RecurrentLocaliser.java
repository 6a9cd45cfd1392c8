package org.harken.recurrent;

import java.util.Arrays;
import org.harken.api.Cues;
import org.harken.api.Localiser;
import org.harken.api.Posteriors;
import org.harken.api.Ratemap;
import org.harken.numerics.Graph;
import org.harken.numerics.Network;
import org.harken.numerics.Scratch;

/** Runs a {@link DirectionNet} and its {@link Expert} on one stream. */
final class RecurrentLocaliser implements Localiser {
  private final Scratch scratch = new Scratch();
  private final Levels levels;
  private final DirectionNet net;
  private final Expert expert;
  private final int bands;
  private Stride stride = Stride.START;
  private float[][] last = {};

  RecurrentLocaliser(Network network, CueScale scale, Expert expert, int bands) {
    this.expert = expert;
    this.bands = bands;
    levels = new Levels(bands);
    net = new DirectionNet(Graph.answering(network), scale);
  }

  @Override
  public Posteriors process(Cues cues, Ratemap ratemap) {
    stride = stride.next(cues.frames());
    float[][] described = stride.picked(levels.next(ratemap));
    float[][][] picked = stride.picked(cues.values());
    float[][][] found = new float[picked.length][][];
    float[][] before = last;
    if (stride.picksAny()) {
      float[][] bins = expert.joined(net.next(picked, described), picked, scratch).values();
      Arrays.setAll(found, i -> Arrays.copyOfRange(bins, i * bands, (i + 1) * bands));
      last = found[found.length - 1];
    }
    return new Posteriors(stride.spread(before, found));
  }
}
