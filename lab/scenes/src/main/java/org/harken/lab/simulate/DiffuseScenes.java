package org.harken.lab.simulate;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.harken.acoustics.Convolution;
import org.harken.acoustics.Dice;
import org.harken.acoustics.Head;
import org.harken.acoustics.Listener;
import org.harken.acoustics.Mix;
import org.harken.api.Azimuth;
import org.harken.api.Ears;

/** The paper's multi-condition training: one anechoic talker in diffuse white noise. */
public final class DiffuseScenes implements Scenes {
  private static final List<Double> RATIOS = List.of(20.0, 10.0, 0.0);
  private static final double SECONDS = 1;

  private static final double FIELD_SECONDS = 3;

  private final Material material;
  private final Map<Head, Ears> fields = new ConcurrentHashMap<>();

  /** Takes the heads and talkers of some material. */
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
    Listener listener = Listener.plain(head, shared.chance(0.5));
    int length = (int) (SECONDS * head.rate());
    Azimuth azimuth = Head.GRID.azimuth(dice.inTurn(Head.GRID.size()));
    float[] dry =
        Mix.atLevel(new Excerpts(shared.oneOf(material.talkers()), 100).play(length, shared), 0);
    Ears talker = Convolution.of(dry, listener.response(azimuth)).slice(0, length);
    Ears field = fields.computeIfAbsent(head, DiffuseScenes::sumOfNoises);
    int from = dice.from(0, field.length() - length);
    Ears noise = field.slice(from, from + length);
    double gain = Mix.rms(talker) / Mix.rms(noise) * Mix.gain(-shared.oneOf(RATIOS));
    return Scene.plain(
        Scene.Part.steadyTarget(talker, azimuth), Mix.scaled(noise, gain), head.rate());
  }

  private static Ears sumOfNoises(Head head) {
    int length = (int) (FIELD_SECONDS * head.rate());
    Ears sum = Ears.silence(length);
    for (int i = 0; i < Head.GRID.size(); i++) {
      Mix.add(
          Convolution.of(new Dice(0, i).noise(length), head.response(Head.GRID.azimuth(i), 0)),
          1,
          sum,
          0);
    }
    return sum;
  }
}
