package org.harken.api;

/** Says where each bin of one stream seems to come from. */
@FunctionalInterface
public interface Localiser {
  /** Returns the posteriors of the next frames, of which there may be none. */
  Posteriors process(Cues cues, Ratemap ratemap);
}
