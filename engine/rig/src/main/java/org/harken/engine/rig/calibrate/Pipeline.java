package org.harken.engine.rig.calibrate;

import java.util.Optional;
import java.util.function.Function;
import org.harken.api.Azimuth;
import org.harken.api.Ears;
import org.harken.api.Example;
import org.harken.api.Trainer;
import org.harken.engine.rig.EarsFile;

/** What a calibration needs of the stages that it is for. */
public interface Pipeline {
  /** Returns the front end's sample rate in Hz. */
  int rate();

  /** Returns the name of the localiser's plugin. */
  String localiser();

  /** Returns the way to fit that localiser to one rig. */
  Trainer<?> tuner();

  /** Returns the example of a source from some direction, given its direct sound and all else. */
  Example example(Azimuth azimuth, Ears direct, Ears rest);

  /**
   * Returns what finds the best direction in a recording under some calibration, with no direction
   * expected and whether or not the sound is taken for the target.
   */
  Function<Ears, Optional<Azimuth>> locator(EarsFile ears);
}
