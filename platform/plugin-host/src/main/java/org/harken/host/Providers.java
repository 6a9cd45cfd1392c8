package org.harken.host;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.ServiceLoader;
import org.harken.api.Offer;
import org.harken.api.Plugin;
import org.harken.api.Stage;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleWiring;

/** Finds the plugins that a bundle lists under META-INF/services. */
final class Providers {
  private static final List<String> LISTS =
      Arrays.stream(Stage.values())
          .map(stage -> "META-INF/services/" + stage.service().getName())
          .toList();

  private Providers() {}

  static boolean isList(String entry) {
    return LISTS.contains(entry);
  }

  static boolean areListedIn(Bundle bundle) {
    return LISTS.stream().anyMatch(list -> bundle.getEntry(list) != null);
  }

  /** Returns a new instance of each plugin of a started bundle, once its code has been checked. */
  static List<Offer> offers(Bundle bundle, String origin) {
    if (!areListedIn(bundle)) {
      return List.of();
    }
    ClassLoader loader = bundle.adapt(BundleWiring.class).getClassLoader();
    Linkage linkage = new Linkage(bundle, loader);
    linkage.checkUseOfApi();
    List<Offer> offers = new ArrayList<>();
    for (Stage stage : Stage.values()) {
      ServiceLoader.load(stage.service(), loader).stream()
          // The service loader also searches the program's own modules.
          .filter(provider -> loader.equals(provider.type().getClassLoader()))
          .forEach(
              provider -> {
                linkage.checkPlugin(provider.type());
                offers.add(new Offer(stage, create(provider, loader), origin));
              });
    }
    return offers;
  }

  /** A plugin's constructor may look for providers of its own, through the thread's loader. */
  private static Plugin create(ServiceLoader.Provider<? extends Plugin> provider, ClassLoader own) {
    ClassLoader usual = Thread.currentThread().getContextClassLoader();
    Thread.currentThread().setContextClassLoader(own);
    try {
      return provider.get();
    } finally {
      Thread.currentThread().setContextClassLoader(usual);
    }
  }
}
