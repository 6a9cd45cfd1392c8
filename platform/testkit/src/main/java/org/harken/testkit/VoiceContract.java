package org.harken.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.harken.api.Blueprint;
import org.harken.api.Layout;
import org.harken.api.Model;
import org.harken.api.Setup;
import org.harken.api.Stage;
import org.harken.api.Voice;
import org.harken.api.VoicePair;
import org.harken.api.VoicePlugin;
import org.harken.api.VoicePrint;
import org.harken.api.VoiceTrainer;
import org.junit.jupiter.api.Test;

/** The tests of a {@link VoicePlugin}, on made-up sounds. They ask for no accuracy. */
public abstract class VoiceContract extends PluginContract {
  private static final int LENGTH = 2 * Voice.SAMPLE_RATE;

  /** Makes the tests. */
  protected VoiceContract() {
    super(Stage.VOICE);
  }

  @Override
  protected abstract VoicePlugin plugin();

  /** Returns the values of parameters, by name. Those left out have their defaults. */
  protected Map<String, String> values() {
    return Map.of();
  }

  /** Returns a model that the plugin asks for: by default an untrained one from its trainer. */
  protected Model model(String name) {
    return plugin()
        .voiceTrainer(setup())
        .map(VoiceContract::untrained)
        .orElseThrow(() -> new AssertionError("no model is named " + name + "; override model()"));
  }

  /** Prepares the plugin, for tests of its own too. */
  protected final Blueprint<Voice> prepare() {
    return plugin().prepare(setup());
  }

  /** The blueprint hands on the layout that it is given. */
  @Test
  public void declaresWhatItGives() {
    assertEquals(Layout.NONE, prepare().gives());
  }

  /** Prints of any length can be compared, in either order, and silence gives no NaN. */
  @Test
  public void comparesAnyTwoPrints() {
    Voice voice = prepare().open();
    VoicePrint usual = voice.print(buzz(120, LENGTH));
    for (float[] speech :
        List.of(buzz(210, Voice.LEAST_SAMPLES), buzz(90, 10 * LENGTH), new float[LENGTH])) {
      VoicePrint other = voice.print(speech);
      double ratio = voice.logLikelihoodRatio(usual, other);
      assertTrue(Double.isFinite(ratio), "a ratio is " + ratio);
      assertEquals(ratio, voice.logLikelihoodRatio(other, usual), 1e-6, "the order matters");
    }
  }

  /** No speech is no evidence. */
  @Test
  public void knowsNothingOfNoSpeech() {
    Voice voice = prepare().open();
    assertEquals(0, voice.logLikelihoodRatio(voice.print(buzz(120, LENGTH)), VoicePrint.NONE), 0);
  }

  /** A sound is at least as like itself as it is like another. */
  @Test
  public void prefersTheSameSound() {
    Voice voice = prepare().open();
    VoicePrint own = voice.print(buzz(120, LENGTH));
    double other = voice.logLikelihoodRatio(own, voice.print(buzz(230, LENGTH)));
    assertTrue(voice.logLikelihoodRatio(own, own) >= other, "another sound is the likelier");
  }

  /** A print depends neither on the level nor on earlier calls, and the input is not written to. */
  @Test
  public void goesByTheSoundAlone() {
    Voice voice = prepare().open();
    float[] speech = buzz(120, LENGTH);
    float[] first = voice.print(speech).values().clone();
    assertArrayEquals(buzz(120, LENGTH), speech, "the plugin wrote to its input");
    VoicePrint unused = voice.print(buzz(230, LENGTH));
    for (int n = 0; n < speech.length; n++) {
      speech[n] /= 8;
    }
    assertArrayEquals(first, voice.print(speech).values(), 0.02f, "the same sound, but quieter");
  }

  private Setup setup() {
    return new Setup(Layout.NONE, values(), this::model);
  }

  private static <L> Model untrained(VoiceTrainer<L> trainer) {
    VoicePair pair = new VoicePair(0, buzz(100, LENGTH), buzz(105, LENGTH), Optional.empty());
    return trainer.start(List.of(trainer.study(pair)), 1);
  }

  /** Returns syllables of a sawtooth at some pitch in Hz, over faint noise. */
  private static float[] buzz(double pitch, int length) {
    float[] sound = Signals.noise(1, length);
    for (int n = 0; n < length; n++) {
      double time = (double) n / Voice.SAMPLE_RATE;
      sound[n] =
          (float)
              (0.02 * sound[n] + 0.2 * (pitch * time % 1 - 0.5) * Math.pow(Math.sin(12 * time), 2));
    }
    return sound;
  }
}
