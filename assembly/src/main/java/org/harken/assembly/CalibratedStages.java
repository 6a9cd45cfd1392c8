package org.harken.assembly;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.harken.acoustics.Mix;
import org.harken.api.Azimuth;
import org.harken.api.Ears;
import org.harken.api.Example;
import org.harken.api.Peak;
import org.harken.api.Stage;
import org.harken.api.Trainer;
import org.harken.engine.chain.Chain;
import org.harken.engine.chain.Periphery;
import org.harken.engine.rig.EarsFile;
import org.harken.engine.rig.calibrate.Pipeline;
import org.harken.engine.stream.Engine;
import org.harken.engine.stream.Hearing;

/**
 * Lets a calibration use the stages of some settings.
 *
 * @param wiring of settings that name no calibration
 */
public record CalibratedStages(Wiring wiring) implements Pipeline {
  @Override
  public int rate() {
    return wiring.periphery().layout().sampleRate();
  }

  @Override
  public String localiser() {
    return wiring.plugins(Stage.LOCALISER).get(0);
  }

  @Override
  public Trainer<?> tuner() {
    return wiring.tuner();
  }

  @Override
  public Example example(Azimuth azimuth, Ears direct, Ears rest) {
    Periphery periphery = wiring.periphery();
    return Hearing.of(periphery, Mix.sum(List.of(direct, rest)))
        .example(
            Optional.of(azimuth),
            () -> Mix.share(Hearing.ratemap(periphery, direct), Hearing.ratemap(periphery, rest)));
  }

  @Override
  public Function<Ears, Optional<Azimuth>> locator(EarsFile ears) {
    Chain chain = wiring.with(wiring.settings().with(Settings.EXPECT, "anywhere"), ears).chain();
    return sound ->
        Engine.hear(chain, sound, rate(), results -> {}).get(0).main().peaks().stream()
            .findFirst()
            .map(Peak::azimuth);
  }
}
