package org.harken.lab.simulate;

import java.util.List;
import java.util.Optional;
import org.harken.api.Azimuth;
import org.harken.api.Ears;
import org.harken.lab.scene.Convolution;
import org.harken.lab.scene.Mix;

/** The paper's multi-condition training: one anechoic talker in diffuse white noise. */
public final class DiffuseScenes implements Scenes {
  private static final List<Double> RATIOS = List.of(20.0, 10.0, 0.0);
  private static final double SECONDS = 1;

  private final Material material;

  /** Takes heads that must have been measured every 5 degrees. */
  public DiffuseScenes(Material material) {
    this.material = material;
  }

  @Override
  public Scene draw(Dice dice) {
    // All azimuths meet the same speech and ratios, so that they differ in nothing else.
    Dice shared = dice.sharedInTurn(Head.GRID.size());
    Head head = shared.oneOf(material.heads());
    // A measured head is slightly lopsided, and a network would take that for a cue to front and
    // back.
    Listener listener = new Listener(head, 0, shared.chance(0.5), Colouring.NONE, Colouring.NONE);
    int length = (int) (SECONDS * head.rate());
    Azimuth azimuth = Head.GRID.azimuth(dice.inTurn(Head.GRID.size()));
    float[] dry =
        Mix.atLevel(new Excerpts(shared.oneOf(material.talkers()), 100).play(length, shared), 0);
    Ears talker = Convolution.of(dry, listener.response(azimuth)).slice(0, length);
    Ears noise = head.diffuseNoise(length, dice);
    double gain = Mix.rms(talker) / Mix.rms(noise) * Mix.gain(-shared.oneOf(RATIOS));
    return new Scene(
        talker,
        Ears.silence(length),
        Mix.scaled(noise, gain),
        Optional.of(azimuth).filter(listener::has),
        time -> 0,
        head.rate(),
        Optional.empty(),
        Optional.empty());
  }
}
