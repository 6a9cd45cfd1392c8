import org.jspecify.annotations.NullMarked;

/**
 * In: the started bundles of someone else's OSGi framework. Out: the plugins that they list under
 * META-INF/services, as OSGi services.
 */
@NullMarked
module org.harken.osgi {
  requires static org.jspecify;
  requires org.harken.api;
  requires osgi.core;
}
