package org.harken.engine.enrolment;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.harken.acoustics.Mix;
import org.harken.acoustics.Pauses;
import org.harken.api.Model;
import org.harken.api.SourceModel;
import org.harken.api.Tensor;
import org.harken.api.Voice;
import org.harken.engine.chain.People;
import org.harken.io.audio.Clip;
import org.harken.io.audio.Resampler;

/**
 * Keeps some of a talker's speech in their model. A print would serve only the plugin that made it,
 * and the sound itself serves any.
 */
public final class VoiceSample {
  private static final int PIECE = 2 * Voice.SAMPLE_RATE;
  private static final int MOST_PIECES = 10;

  private VoiceSample() {}

  /** Returns a model with a sample from its recordings at some rate, if it is of one talker. */
  public static SourceModel addedTo(SourceModel source, List<Clip> recordings, int rate) {
    if (source.kind() != SourceModel.Kind.SPEECH) {
      return source;
    }
    float[] speech =
        spread(Resampler.joined(recordings.stream().map(clip -> speech(clip, rate)).toList()));
    Model model = source.model();
    Map<String, Tensor> tensors = new HashMap<>(model.tensors());
    tensors.put(People.SAMPLES, Tensor.of(speech, speech.length));
    return new SourceModel(source.name(), new Model(model.origin(), model.metadata(), tensors));
  }

  private static float[] speech(Clip clip, int rate) {
    float[] louder =
        Collections.max(List.of(clip.channels()), Comparator.comparingDouble(Mix::rms));
    return Mix.rms(louder) == 0
        ? new float[0]
        : Mix.atLevel(
            Pauses.cutFrom(Resampler.resample(louder, rate, Voice.SAMPLE_RATE), Voice.SAMPLE_RATE),
            0);
  }

  /** Of much speech it takes pieces from start to end, for a voice changes from take to take. */
  private static float[] spread(float[] speech) {
    if (speech.length <= MOST_PIECES * PIECE) {
      return speech;
    }
    return Resampler.joined(
        IntStream.range(0, MOST_PIECES)
            .map(piece -> piece * ((speech.length - PIECE) / (MOST_PIECES - 1)))
            .mapToObj(from -> Arrays.copyOfRange(speech, from, from + PIECE))
            .toList());
  }
}
