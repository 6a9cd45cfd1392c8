import org.jspecify.annotations.NullMarked;

/**
 * In: settings, plugins and two-ear audio. Out: where each target is, through the {@link
 * org.harken.Harken} facade.
 */
@NullMarked
module org.harken.assembly {
  requires static org.jspecify;
  requires transitive org.harken.api;
  requires org.harken.engine.diarisation;
  requires org.harken.engine.enrolment;
  requires com.google.common;

  exports org.harken;
  exports org.harken.spi to
      org.harken.benchmarks,
      org.harken.cli,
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
  uses org.harken.api.TrackerPlugin;
  uses org.harken.api.VoicePlugin;
  uses org.harken.api.ExtractorPlugin;
  uses org.harken.api.ModelLibrary;
}
