import org.jspecify.annotations.NullMarked;

/** In: a rig's audio, or takes from known directions. Out: its faults, and its calibration. */
@NullMarked
module org.harken.engine.rig {
  requires static org.jspecify;
  requires transitive org.harken.acoustics;
  requires com.google.common;
  requires commons.math3;
  requires JTransforms;

  exports org.harken.engine.rig to
      org.harken.assembly,
      org.harken.cli,
      org.harken.engine.stream,
      org.harken.lab.evaluation;
  exports org.harken.engine.rig.calibrate to
      org.harken.assembly;
}
