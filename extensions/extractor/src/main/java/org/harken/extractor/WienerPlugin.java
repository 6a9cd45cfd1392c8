package org.harken.extractor;

import java.util.List;
import java.util.Optional;
import org.harken.api.Blueprint;
import org.harken.api.Extractor;
import org.harken.api.ExtractorPlugin;
import org.harken.api.ExtractorTrainer;
import org.harken.api.Layout;
import org.harken.api.Parameter;
import org.harken.api.Setup;

/** Offers the extractor that uses both ears, and refines the shares down to harmonics. */
public final class WienerPlugin implements ExtractorPlugin {
  private static final Parameter MODEL = Parameter.model("extractor");

  @Override
  public String name() {
    return "wiener";
  }

  @Override
  public String description() {
    return "a two-ear Wiener filter whose gains a small network sets, harmonic by harmonic";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(MODEL, Framing.DELAY, WienerTrainer.RATE);
  }

  @Override
  public Blueprint<Extractor> prepare(Setup setup) {
    Layout layout = setup.layout();
    Wiener wiener =
        new Wiener(
            GainNet.read(setup.model(MODEL)), layout.centres(), setup.number(Framing.DELAY) / 1000);
    return new Blueprint<>(layout, () -> new FrameExtractor(wiener, layout.bands()));
  }

  @Override
  public Optional<ExtractorTrainer<?>> extractorTrainer(Setup setup) {
    return Optional.of(new WienerTrainer(setup.layout(), setup.number(WienerTrainer.RATE)));
  }
}
