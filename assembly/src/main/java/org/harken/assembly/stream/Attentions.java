package org.harken.assembly.stream;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.harken.api.SourceModel;
import org.harken.assembly.Chain;
import org.harken.assembly.track.Track;

/** One stream's {@link Attention} for each target. */
final class Attentions {
  private final Map<String, Attention> byTarget = new HashMap<>();

  private int sources;

  /** Returns the number of a source, which no other of the stream has. */
  int number(Track track) {
    return track.number(() -> ++sources);
  }

  /** Returns a target's, after closing those of the targets that the chain no longer has. */
  Attention of(Chain chain, SourceModel target) {
    keepOnly(chain.targets().stream().map(SourceModel::name).toList());
    return byTarget.computeIfAbsent(target.name(), name -> new Attention());
  }

  void close() {
    keepOnly(List.of());
  }

  private void keepOnly(List<String> targets) {
    for (String name : List.copyOf(byTarget.keySet())) {
      if (!targets.contains(name)) {
        Objects.requireNonNull(byTarget.remove(name)).close();
      }
    }
  }
}
