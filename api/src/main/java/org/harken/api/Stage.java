package org.harken.api;

import java.util.Locale;

/**
 * The places that a plugin can fill, in the order that sound passes through them, but for those
 * added after {@link #MODELS}.
 */
public enum Stage {
  /** Audio to hair-cell output. */
  FRONTEND(FrontendPlugin.class),
  /** Hair-cell output to binaural cues. The cues of several plugins are joined. */
  CUES(CuePlugin.class),
  /** Hair-cell output to a ratemap. */
  SPECTRUM(SpectrumPlugin.class),
  /** Cues to posteriors. */
  LOCALISER(LocaliserPlugin.class),
  /** A window to weights. Each of several plugins refines the one before. */
  WEIGHTING(WeightingPlugin.class),
  /** Fits the source models' levels to the mixture, on behalf of a weighting. */
  ADAPTATION(AdaptationPlugin.class),
  /** Weighted posteriors to a belief. */
  FUSION(FusionPlugin.class),
  /** Named models for the other stages. All installed libraries are searched. */
  MODELS(ModelLibrary.class),
  /** Each step's belief to presence and numbered sources. It comes after the fusion. */
  TRACKER(TrackerPlugin.class),
  /** One source's sound to a print that tells whose voice it is. */
  VOICE(VoicePlugin.class),
  /** The audio and one source's shares of it to that source's own sound. */
  EXTRACTOR(ExtractorPlugin.class);

  private final Class<? extends Plugin> service;

  Stage(Class<? extends Plugin> service) {
    this.service = service;
  }

  /** Returns the interface under which plugins of this stage are offered. */
  public Class<? extends Plugin> service() {
    return service;
  }

  /** Returns the name that settings use. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
