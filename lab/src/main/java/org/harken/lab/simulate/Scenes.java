package org.harken.lab.simulate;

/** An endless supply of training scenes. */
@FunctionalInterface
public interface Scenes {
  /** Returns the scene that these dice decide. Many threads call this at once. */
  Scene draw(Dice dice);
}
