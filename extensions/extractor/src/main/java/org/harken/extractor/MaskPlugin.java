package org.harken.extractor;

import java.util.List;
import org.harken.api.BandInterpolation;
import org.harken.api.Blueprint;
import org.harken.api.Extractor;
import org.harken.api.ExtractorPlugin;
import org.harken.api.Layout;
import org.harken.api.Parameter;
import org.harken.api.Setup;

/** Offers the extractor whose gains are the shares, the same for both ears. It needs no model. */
public final class MaskPlugin implements ExtractorPlugin {
  private static final double FRAME_SECONDS = 0.032;
  private static final int OVERLAP = 4;

  private record Mask(List<Double> centres, double delaySeconds) implements FrameExtractor.Method {
    @Override
    public Framing framing(int rate, boolean live) {
      return new Framing(rate, FRAME_SECONDS, live ? delaySeconds : FRAME_SECONDS, OVERLAP);
    }

    @Override
    public OverlapAdd.Change open(Framing framing, ShareHistory shares) {
      BandInterpolation bands =
          new BandInterpolation(centres, framing.bins(), framing.hertzApart());
      return (heard, end) ->
          Spectra.zeros(heard.bins()).add(bands.spread(shares.at(framing.middleOf(end))), heard);
    }
  }

  @Override
  public String name() {
    return "mask";
  }

  @Override
  public String description() {
    return "multiplies both ears by the source's share of each band";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Framing.DELAY);
  }

  @Override
  public Blueprint<Extractor> prepare(Setup setup) {
    Layout layout = setup.layout();
    Mask mask = new Mask(layout.centres(), setup.number(Framing.DELAY) / 1000);
    return new Blueprint<>(layout, () -> new FrameExtractor(mask, layout.bands()));
  }
}
