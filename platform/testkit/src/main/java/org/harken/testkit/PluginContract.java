package org.harken.testkit;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.ServiceLoader;
import java.util.Set;
import org.harken.api.Parameter;
import org.harken.api.Plugin;
import org.harken.api.Stage;
import org.junit.jupiter.api.Test;

/** What Harken expects of every plugin. Tests extend the contract of their plugin's stage. */
public abstract class PluginContract {
  private final Stage stage;

  PluginContract(Stage stage) {
    this.stage = stage;
  }

  /** Returns the plugin under test. */
  protected abstract Plugin plugin();

  /** The name can be typed in a setting, and the description fits a listing. */
  @Test
  public void describesItself() {
    assertTrue(
        plugin().name().matches("[a-z0-9][a-z0-9-]*"),
        "a name is lower-case letters, digits and hyphens, not " + plugin().name());
    assertTrue(plugin().description().lines().count() <= 1, "a description is one line");
    Set<String> names = new HashSet<>();
    for (Parameter parameter : plugin().parameters()) {
      String name = parameter.name();
      assertTrue(names.add(name), "two parameters are named " + name);
    }
  }

  /** Harken can find it. Override this for a plugin that a program hands over itself. */
  @Test
  public void isListedAsAService() {
    Class<?> type = plugin().getClass();
    assertTrue(
        ServiceLoader.load(stage.service(), type.getClassLoader()).stream()
            .anyMatch(provider -> provider.type().equals(type)),
        "META-INF/services/" + stage.service().getName() + " must list " + type.getName());
  }
}
