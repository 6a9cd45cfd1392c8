import org.jspecify.annotations.NullMarked;

/**
 * In: a folder in which jars come and go. Out: the plugins in them, each version in a class loader
 * of its own, and the reason for any jar that is not in use.
 */
@NullMarked
module org.harken.host {
  requires static org.jspecify;
  requires transitive org.harken.api;
  requires org.apache.felix.framework;
  requires org.objectweb.asm;

  exports org.harken.host;

  uses org.osgi.framework.launch.FrameworkFactory;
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
