package org.harken.osgi;

import java.util.ArrayList;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.harken.api.Plugin;
import org.harken.api.Stage;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.util.tracker.BundleTrackerCustomizer;

/** Registers a bundle's plugins in that bundle's name when it starts, and until it stops. */
final class Publisher implements BundleTrackerCustomizer<List<ServiceRegistration<?>>> {
  private static final String NAME = "harken.name";

  @Override
  public @Nullable List<ServiceRegistration<?>> addingBundle(
      Bundle bundle, @Nullable BundleEvent event) {
    // A lazy bundle stays "starting" until a class of it is loaded. Another is met again when
    // active.
    boolean waits =
        event == null
            ? bundle.getHeaders().get(Constants.BUNDLE_ACTIVATIONPOLICY) != null
            : event.getType() == BundleEvent.LAZY_ACTIVATION;
    if (bundle.getState() == Bundle.STARTING && !waits) {
      return null;
    }
    List<ServiceRegistration<?>> registrations = new ArrayList<>();
    for (Stage stage : Stage.values()) {
      String service = stage.service().getName();
      if (bundle.getEntry("META-INF/services/" + service) != null) {
        for (Plugin plugin : plugins(bundle, stage)) {
          registrations.add(
              bundle.getBundleContext().registerService(service, plugin, properties(plugin)));
        }
      }
    }
    return registrations;
  }

  @Override
  public void modifiedBundle(
      Bundle bundle, @Nullable BundleEvent event, List<ServiceRegistration<?>> registrations) {}

  @Override
  public void removedBundle(
      Bundle bundle, @Nullable BundleEvent event, List<ServiceRegistration<?>> registrations) {
    registrations.forEach(ServiceRegistration::unregister);
  }

  private static List<Plugin> plugins(Bundle bundle, Stage stage) {
    ClassLoader own = bundle.adapt(BundleWiring.class).getClassLoader();
    return ServiceLoader.load(stage.service(), own).stream()
        .filter(listed -> own.equals(listed.type().getClassLoader()))
        .<Plugin>map(ServiceLoader.Provider::get)
        .toList();
  }

  @SuppressWarnings("JdkObsolete") // The OSGi API takes a Dictionary.
  private static Hashtable<String, String> properties(Plugin plugin) {
    return new Hashtable<>(
        Map.of(NAME, plugin.name(), Constants.SERVICE_DESCRIPTION, plugin.description()));
  }
}
