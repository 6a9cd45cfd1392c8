package org.harken.osgi.registry;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harken.api.HarkenException;
import org.harken.api.Offer;
import org.harken.api.Plugin;
import org.harken.api.PluginSource;
import org.harken.api.Stage;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceEvent;
import org.osgi.framework.ServiceListener;
import org.osgi.framework.ServiceReference;

/**
 * The plugins in an OSGi framework's service registry, as their bundles come and go.
 *
 * <pre>{@code
 * Harken harken = Harken.builder().plugins(RegistryPlugins.of(context, System.err::println)).build();
 * }</pre>
 */
public final class RegistryPlugins implements PluginSource {
  private final BundleContext context;
  private final Consumer<String> reports;
  private final ServiceListener listener = this::changed;
  private final Map<ServiceReference<?>, List<Offer>> offers = new LinkedHashMap<>();
  private @Nullable Consumer<List<Offer>> subscriber;
  private String refusal = "";

  private RegistryPlugins(BundleContext context, Consumer<String> reports) {
    this.context = context;
    this.reports = reports;
  }

  /**
   * Returns the plugins that a bundle can see.
   *
   * @param reports is told when a change can't be followed, as when a plugin in use has left. The
   *     pipeline then runs on as it was, until a later change makes it whole again.
   */
  public static RegistryPlugins of(BundleContext context, Consumer<String> reports) {
    return new RegistryPlugins(context, reports);
  }

  @Override
  public synchronized void subscribe(Consumer<List<Offer>> first) {
    if (subscriber != null) {
      throw new IllegalStateException("a RegistryPlugins serves one subscriber; make another");
    }
    String filter =
        Stream.of(Stage.values())
            .map(stage -> "(" + Constants.OBJECTCLASS + "=" + stage.service().getName() + ")")
            .collect(Collectors.joining("", "(|", ")"));
    try {
      context.addServiceListener(listener, filter);
      Stream.ofNullable(context.getServiceReferences((String) null, filter))
          .flatMap(Arrays::stream)
          .forEach(this::add);
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException(e);
    }
    subscriber = first;
    first.accept(all());
  }

  @Override
  public synchronized void close() {
    subscriber = null;
    try {
      context.removeServiceListener(listener);
      offers.keySet().forEach(context::ungetService);
    } catch (IllegalStateException ignored) {
      // The bundle has stopped, and the framework has done both.
    }
    offers.clear();
  }

  private synchronized void changed(ServiceEvent event) {
    Consumer<List<Offer>> current = subscriber;
    if (current == null) {
      return;
    }
    if (event.getType() == ServiceEvent.UNREGISTERING) {
      offers.remove(event.getServiceReference());
    } else {
      add(event.getServiceReference());
    }
    try {
      current.accept(all());
      refusal = "";
    } catch (HarkenException e) {
      String reason =
          "the plugins have changed, and the pipeline stays as it was: " + e.getMessage();
      if (!reason.equals(refusal)) {
        reports.accept(reason);
      }
      refusal = reason;
    }
  }

  private void add(ServiceReference<?> reference) {
    Bundle bundle = reference.getBundle();
    if (bundle != null
        && !offers.containsKey(reference)
        && context.getService(reference) instanceof Plugin plugin) {
      List<String> types = List.of((String[]) reference.getProperty(Constants.OBJECTCLASS));
      offers.put(
          reference,
          Stream.of(Stage.values())
              .filter(stage -> types.contains(stage.service().getName()))
              .map(
                  stage ->
                      new Offer(
                          stage, plugin, bundle.getSymbolicName() + " " + bundle.getVersion()))
              .toList());
    }
  }

  private List<Offer> all() {
    return offers.values().stream().flatMap(List::stream).toList();
  }
}
