import org.jspecify.annotations.NullMarked;

/**
 * In: heads, rooms, recordings and a pipeline. Out: rendered scenes, source models, trained
 * networks, scores and reports.
 */
@NullMarked
module org.harken.lab {
  requires static org.jspecify;
  requires transitive org.harken.assembly;
  requires transitive org.harken.io;
  requires commons.math3;

  exports org.harken.lab.scene to
      org.harken.cli;
}
