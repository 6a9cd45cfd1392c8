package org.harken.integration;

import java.util.ServiceLoader;
import org.harken.api.FusionPlugin;
import org.harken.testkit.FusionContract;

/** Only a trained ring remembers a direction, so the bundled model meets the contract here. */
class DefaultFusionContractTest extends FusionContract {
  @Override
  protected FusionPlugin plugin() {
    return ServiceLoader.load(FusionPlugin.class).stream()
        .map(ServiceLoader.Provider::get)
        .filter(plugin -> plugin.name().equals("recurrent"))
        .findFirst()
        .orElseThrow();
  }
}
