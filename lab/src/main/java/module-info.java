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
  requires com.google.common;
  requires commons.math3;
  requires JLargeArrays;
  requires JTransforms;
  requires java.desktop;

  exports org.harken.lab.enrol to
      org.harken.cli;
  exports org.harken.lab.simulate to
      org.harken.cli;
  exports org.harken.lab.train to
      org.harken.cli;
  exports org.harken.lab.evaluate to
      org.harken.cli;
  exports org.harken.lab.render to
      org.harken.cli;
  exports org.harken.lab.extract to
      org.harken.cli;
  exports org.harken.lab.report to
      org.harken.cli;
  exports org.harken.lab.scene to
      org.harken.cli;
}
