package org.harken.testkit;

import java.util.List;
import org.harken.api.Blueprint;
import org.harken.api.Layout;
import org.harken.api.Ratemap;
import org.harken.api.Spectrum;
import org.harken.api.SpectrumPlugin;
import org.harken.api.Stage;
import org.junit.jupiter.api.Test;

/** The tests of a {@link SpectrumPlugin}. */
public abstract class SpectrumContract extends StreamingContract<Spectrum> {
  /** Makes the tests. */
  protected SpectrumContract() {
    super(Stage.SPECTRUM);
  }

  @Override
  protected Layout layout() {
    return Signals.layout();
  }

  /**
   * Digital silence gives {@link Ratemap#SILENT_POWER}, by which Harken knows to give no answer.
   */
  @Test
  public void marksSilence() {
    List<float[]> levels = stream(prepare(), List.of(Scene.silence(layout())));
    Output.requireBetween(-Float.MAX_VALUE, Ratemap.SILENT_LEVEL, levels);
  }

  @Override
  List<float[]> process(Blueprint<Spectrum> blueprint, Spectrum spectrum, Scene piece) {
    return Output.rows(spectrum.process(piece.cells()).values(), piece);
  }
}
