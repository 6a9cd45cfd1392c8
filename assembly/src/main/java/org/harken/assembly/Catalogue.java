package org.harken.assembly;

import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.harken.api.HarkenException;
import org.harken.api.Offer;
import org.harken.api.Plugin;
import org.harken.api.SettingException;
import org.harken.api.Stage;
import org.harken.engine.chain.PluginFailure;

/** The installed plugins. */
public final class Catalogue {
  private final List<Offer> offers;

  private Catalogue(List<Offer> offers) {
    this.offers = List.copyOf(offers);
    Map<String, Offer> seen = new HashMap<>();
    for (Offer offer : offers) {
      String name = PluginFailure.guard(offer, () -> describe(offer.plugin()));
      claim(seen, offer.stage() + " plugins are named '" + name + "'", offer);
      if (offer.stage() == Stage.MODELS) {
        Models.names(offer)
            .forEach(model -> claim(seen, "models are named '" + model + "'", offer));
      }
    }
  }

  private static void claim(Map<String, Offer> seen, String clash, Offer offer) {
    Offer twin = seen.put(clash, offer);
    if (twin != null) {
      throw new HarkenException(
          "two %s, in %s and in %s; rename or remove one"
              .formatted(clash, twin.origin(), offer.origin()));
    }
  }

  /** Calls all that a listing will, so that a broken plugin is refused when it arrives. */
  private static String describe(Plugin plugin) {
    Objects.requireNonNull(plugin.description(), "its description is null");
    Objects.requireNonNull(plugin.parameters(), "its parameters are null");
    if (!plugin.name().matches("[a-z0-9][a-z0-9-]*")) {
      throw new HarkenException("a name must be lower-case letters, digits and hyphens");
    }
    return plugin.name();
  }

  /** Returns the plugins on the class path or module path, the bundled ones among them. */
  public static Catalogue installed() {
    List<Offer> offers = new ArrayList<>();
    for (Stage stage : Stage.values()) {
      try {
        for (Plugin plugin :
            ServiceLoader.load(stage.service(), Catalogue.class.getClassLoader())) {
          offers.add(new Offer(stage, plugin, origin(plugin.getClass())));
        }
      } catch (ServiceConfigurationError e) {
        throw new HarkenException("a " + stage + " plugin can't be loaded: " + e.getMessage(), e);
      }
    }
    return new Catalogue(offers);
  }

  private static String origin(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    String place =
        source == null || source.getLocation() == null ? "" : source.getLocation().getPath();
    return place.endsWith(".jar") ? place.substring(place.lastIndexOf('/') + 1) : type.getName();
  }

  /** Returns these plugins and more. Two of one stage and name are an error. */
  public Catalogue plus(List<Offer> more) {
    return new Catalogue(Stream.concat(offers.stream(), more.stream()).toList());
  }

  /** Returns the plugins in the order of the stages, then by name. */
  public List<Offer> offers() {
    return offers.stream()
        .sorted(Comparator.comparing(Offer::stage).thenComparing(offer -> offer.plugin().name()))
        .toList();
  }

  List<Offer> offers(Stage stage) {
    return offers().stream().filter(offer -> offer.stage() == stage).toList();
  }

  /** Returns the plugin of a name, or says which there are. */
  public Offer find(Stage stage, String name) {
    List<Offer> candidates = offers(stage);
    for (Offer offer : candidates) {
      if (offer.plugin().name().equals(name)) {
        return offer;
      }
    }
    if (Presets.plugins(stage).contains(name)) {
      throw new HarkenException(
          "the bundled %s '%s' is not listed under META-INF/services. If Harken was merged into one jar, its service lists have overwritten each other: merge them, as Maven Shade's ServicesResourceTransformer does. In OSGi, start its bundle and harken-osgi, and give the builder RegistryPlugins"
              .formatted(stage, name));
    }
    List<String> names = candidates.stream().map(offer -> offer.plugin().name()).toList();
    throw new SettingException(
        "no %s named '%s'; installed: %s. More come from the jars of a plugin folder (--plugins)"
            .formatted(stage, name, String.join(", ", names)));
  }
}
