import org.jspecify.annotations.NullMarked;

/**
 * In: one plugin, with no pipeline round it. Out: JUnit tests of all that Harken expects of it, and
 * signals for tests of its own.
 */
@NullMarked
module org.harken.testkit {
  requires static org.jspecify;
  requires transitive org.harken.api;
  requires transitive org.junit.jupiter.api;

  exports org.harken.testkit;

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
