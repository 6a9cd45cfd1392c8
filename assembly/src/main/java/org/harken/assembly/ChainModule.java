package org.harken.assembly;

import com.google.inject.AbstractModule;
import com.google.inject.Key;
import com.google.inject.Provider;
import com.google.inject.Scopes;
import org.harken.api.Frontend;
import org.harken.api.HarkenException;
import org.harken.api.Layout;
import org.harken.api.Localiser;
import org.harken.api.MismatchException;
import org.harken.api.Setup;
import org.harken.api.SourceModel;
import org.harken.api.Stage;
import org.harken.api.WeightingPlugin;

/**
 * Says which stage is built on which. Each is built when first asked for, so enrolment and training
 * need no model of a later stage. The bindings are lambdas because {@code @Provides} methods make
 * Guice generate classes, which slows the start and makes JDK 25 print warnings.
 */
final class ChainModule extends AbstractModule {
  static final Key<Link<Localiser>> LOCALISER = new Key<>() {};

  private static final Key<Link<Frontend>> FRONTEND = new Key<>() {};

  private final Settings settings;
  private final Linker linker;
  private final Models models;

  ChainModule(Settings settings, Linker linker, Models models) {
    this.settings = settings;
    this.linker = linker;
    this.models = models;
  }

  @Override
  protected void configure() {
    Provider<Link<Frontend>> frontend =
        once(FRONTEND, () -> linker.link(Stage.FRONTEND, Layout.NONE));
    Provider<Periphery> periphery = once(Key.get(Periphery.class), () -> periphery(frontend.get()));
    Provider<Link<Localiser>> localiser =
        once(LOCALISER, () -> linker.link(Stage.LOCALISER, periphery.get().layout()));
    once(Key.get(Chain.class), () -> chain(periphery.get(), localiser.get()));
  }

  private <T> Provider<T> once(Key<T> key, Provider<T> maker) {
    bind(key).toProvider(maker).in(Scopes.SINGLETON);
    return getProvider(key);
  }

  private Periphery periphery(Link<Frontend> frontend) {
    return new Periphery(
        frontend,
        linker.links(Stage.CUES, frontend.gives()),
        linker.link(Stage.SPECTRUM, frontend.gives()));
  }

  private Chain chain(Periphery periphery, Link<Localiser> localiser) {
    Layout layout = localiser.gives();
    return new Chain(
        periphery,
        localiser,
        linker.links(Stage.WEIGHTING, layout),
        linker.link(Stage.ADAPTATION, layout),
        linker.link(Stage.FUSION, layout),
        settings.targets().stream().map(name -> source(name, layout)).toList(),
        source(settings.background(), layout),
        settings.window(),
        linker.ears().wires(),
        Expectations.of(settings.text(Settings.EXPECT)));
  }

  private SourceModel source(String name, Layout layout) {
    SourceModel source = models.source(name);
    for (Choice choice : linker.choices(Stage.WEIGHTING)) {
      linker.ask(
          choice,
          layout,
          setup -> {
            check((WeightingPlugin) choice.offer().plugin(), setup, source);
            return source;
          });
    }
    return source;
  }

  private static void check(WeightingPlugin plugin, Setup setup, SourceModel source) {
    try {
      plugin.check(setup, source);
    } catch (MismatchException e) {
      throw e;
    } catch (HarkenException e) {
      if (source.model().tensors().keySet().stream()
          .anyMatch(name -> name.startsWith(plugin.name() + "."))) {
        throw e;
      }
      throw new HarkenException(
          "%s lacks the tensors of the weighting '%s'; add them with `harken enrol --base %s --set weighting=%s --out NEW AUDIO`"
              .formatted(source.model().origin(), plugin.name(), source.name(), plugin.name()),
          e);
    }
  }
}
