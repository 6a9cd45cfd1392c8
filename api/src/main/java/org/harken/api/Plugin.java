package org.harken.api;

import java.util.List;

/**
 * A stateless, named part of Harken. A jar offers one by listing its class in {@code
 * META-INF/services} under one of the interfaces of {@link Stage#service}.
 */
public interface Plugin {
  /** Returns the name that settings use: lower-case letters, digits and hyphens. */
  String name();

  /** Returns what the plugin does, in one line. */
  default String description() {
    return "";
  }

  /** Returns the plugin's settings. */
  default List<Parameter> parameters() {
    return List.of();
  }
}
