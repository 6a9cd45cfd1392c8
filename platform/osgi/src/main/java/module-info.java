import org.jspecify.annotations.NullMarked;

/**
 * In: the started bundles of someone else's OSGi framework. Out: the plugins that they list under
 * META-INF/services, as OSGi services.
 */
@NullMarked
module org.harken.osgi {
  requires static org.jspecify;
  requires transitive org.harken.api;
  requires transitive osgi.core;

  exports org.harken.osgi.registry;
}
