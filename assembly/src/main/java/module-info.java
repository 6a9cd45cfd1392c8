import org.jspecify.annotations.NullMarked;

/**
 * In: settings, plugins and two-ear audio. Out: where each target is, through the {@link
 * org.harken.Harken} facade.
 */
@NullMarked
module org.harken.assembly {
  requires static org.jspecify;
  requires transitive org.harken.api;
  requires org.harken.acoustics;
  requires org.harken.io;
  requires commons.math3;
  requires JTransforms;
  requires com.google.guice;
  requires com.google.common;
  requires jakarta.inject;

  exports org.harken;
  exports org.harken.assembly to
      org.harken.cli,
      org.harken.lab,
      org.harken.lab.evaluation,
      org.harken.lab.training;
  exports org.harken.assembly.enrol to
      org.harken.lab.evaluation,
      org.harken.lab.training;
  exports org.harken.assembly.extract to
      org.harken.lab.evaluation;
  exports org.harken.assembly.rig to
      org.harken.cli,
      org.harken.lab.evaluation;
  exports org.harken.assembly.stream to
      org.harken.lab,
      org.harken.lab.evaluation,
      org.harken.lab.training;

  uses org.harken.api.FrontendPlugin;
  uses org.harken.api.CuePlugin;
  uses org.harken.api.SpectrumPlugin;
  uses org.harken.api.LocaliserPlugin;
  uses org.harken.api.WeightingPlugin;
  uses org.harken.api.AdaptationPlugin;
  uses org.harken.api.FusionPlugin;
  uses org.harken.api.ModelLibrary;
}
