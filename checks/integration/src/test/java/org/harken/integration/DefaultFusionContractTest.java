package org.harken.integration;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ServiceLoader;
import org.harken.api.Belief;
import org.harken.api.Blueprint;
import org.harken.api.CausalFusion;
import org.harken.api.Fusion;
import org.harken.api.FusionPlugin;
import org.harken.api.Setup;
import org.harken.api.Weights;
import org.harken.api.Window;
import org.harken.testkit.FusionContract;
import org.junit.jupiter.api.Test;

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

  /**
   * The contract passes a fusion that remembers nothing, so this shows that it bites on this one.
   */
  @Test
  void itWouldFailIfItsMemoryStayedPut() {
    FusionPlugin original = plugin();
    FusionPlugin stiff =
        new FusionPlugin() {
          @Override
          public String name() {
            return "stiff";
          }

          @Override
          public Blueprint<Fusion> prepare(Setup setup) {
            Blueprint<Fusion> own = original.prepare(setup);
            return new Blueprint<>(own.gives(), () -> new Stiff(own.open()));
          }
        };
    FusionContract contract =
        new FusionContract() {
          @Override
          protected FusionPlugin plugin() {
            return stiff;
          }
        };
    assertThatThrownBy(contract::aCausalOneTurnsItsMemoryWithTheHead)
        .hasMessageContaining("to the right");
  }

  private record Stiff(Fusion fusion) implements CausalFusion {
    @Override
    public Belief fuse(Window window, Weights weights) {
      return fusion.fuse(window, weights);
    }

    @Override
    public void turn(double degrees) {}
  }
}
