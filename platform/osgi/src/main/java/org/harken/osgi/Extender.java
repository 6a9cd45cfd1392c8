package org.harken.osgi;

import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.util.tracker.BundleTracker;

/** Publishes the plugins of every started bundle, so that no plugin needs OSGi code of its own. */
public final class Extender implements BundleActivator {
  private @Nullable BundleTracker<?> tracker;

  @Override
  public void start(BundleContext context) {
    tracker = new BundleTracker<>(context, Bundle.STARTING | Bundle.ACTIVE, new Publisher());
    tracker.open();
  }

  @Override
  public void stop(BundleContext context) {
    if (tracker != null) {
      tracker.close();
    }
  }
}
