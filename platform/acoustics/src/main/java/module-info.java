import org.jspecify.annotations.NullMarked;

/** In: dry sounds and measured heads. Out: what two ears hear of them in a simulated room. */
@NullMarked
module org.harken.acoustics {
  requires static org.jspecify;
  requires transitive org.harken.io;
  requires com.google.common;
  requires commons.math3;
  requires JLargeArrays;
  requires JTransforms;

  exports org.harken.acoustics to
      org.harken.assembly,
      org.harken.engine.enrolment,
      org.harken.engine.rig,
      org.harken.engine.stream,
      org.harken.lab,
      org.harken.lab.scenes,
      org.harken.lab.training,
      org.harken.lab.evaluation;
}
