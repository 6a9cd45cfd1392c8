package org.harken.api;

/**
 * A plugin, and where it came from.
 *
 * @param stage the place that it can fill
 * @param plugin an instance of the stage's {@link Stage#service}
 * @param origin its jar or module, for messages
 */
public record Offer(Stage stage, Plugin plugin, String origin) {
  /** Refuses a plugin of another stage. */
  public Offer {
    if (!stage.service().isInstance(plugin)) {
      throw new IllegalArgumentException(plugin.getClass().getName() + " is no " + stage);
    }
  }
}
