package org.harken.lab.simulate;

import org.harken.acoustics.Dice;

/** An endless supply of training scenes. */
@FunctionalInterface
public interface Scenes {
  /** Returns the scene that these dice decide. Many threads call this at once. */
  Scene draw(Dice dice);
}
