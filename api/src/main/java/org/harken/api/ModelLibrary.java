package org.harken.api;

import java.util.Set;

/** Models that settings can name: targets, backgrounds, and the weights of learned stages. */
public interface ModelLibrary extends Plugin {
  /** Returns the names of the models. */
  Set<String> models();

  /** Returns the model of one of those names. */
  Model load(String name);
}
