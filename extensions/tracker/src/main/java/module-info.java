import org.jspecify.annotations.NullMarked;

/**
 * In: the fusion's belief at each step. Out: whether the target is present, its sources with
 * lasting ids, and the summary of a recording.
 */
@NullMarked
module org.harken.tracker {
  requires static org.jspecify;
  requires org.harken.api;

  provides org.harken.api.TrackerPlugin with
      org.harken.tracker.NearestTrackerPlugin;
}
