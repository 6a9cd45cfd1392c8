package org.harken.host;

import java.util.Collection;
import java.util.Set;
import org.osgi.framework.Constants;
import org.osgi.framework.hooks.resolver.ResolverHook;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;

/** Keeps new bundles from being wired to old versions that only wait to be uninstalled. */
final class Sharing implements ResolverHook {
  private volatile Set<Long> shared = Set.of();

  void only(Set<Long> bundles) {
    shared = bundles;
  }

  boolean allows(BundleCapability capability) {
    long bundle = capability.getRevision().getBundle().getBundleId();
    return bundle == Constants.SYSTEM_BUNDLE_ID || shared.contains(bundle);
  }

  @Override
  public void filterMatches(BundleRequirement need, Collection<BundleCapability> candidates) {
    candidates.removeIf(candidate -> !allows(candidate));
  }

  /** Even a singleton has to meet its successor during a swap. */
  @Override
  public void filterSingletonCollisions(
      BundleCapability singleton, Collection<BundleCapability> collisions) {
    collisions.clear();
  }

  @Override
  public void filterResolvable(Collection<BundleRevision> candidates) {}

  @Override
  public void end() {}
}
