package org.harken.tracker;

import org.harken.testkit.TrackerContract;

class NearestTrackerContractTest extends TrackerContract {
  @Override
  protected NearestTrackerPlugin plugin() {
    return new NearestTrackerPlugin();
  }
}
