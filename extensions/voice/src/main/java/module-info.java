import org.jspecify.annotations.NullMarked;

/**
 * In: one person's speech. Out: a print of the voice, and how likely two prints are one person's.
 */
@NullMarked
module org.harken.voice {
  requires static org.jspecify;
  requires org.harken.api;
  requires org.harken.numerics;
  requires commons.math3;

  provides org.harken.api.VoicePlugin with
      org.harken.voice.TdnnVoicePlugin,
      org.harken.voice.NoVoicePlugin;
}
