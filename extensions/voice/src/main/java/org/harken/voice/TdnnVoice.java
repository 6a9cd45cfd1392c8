package org.harken.voice;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.harken.api.CosineScoring;
import org.harken.api.LogMel;
import org.harken.api.Model;
import org.harken.api.Tensor;
import org.harken.api.Voice;
import org.harken.api.VoicePrint;
import org.harken.numerics.Graph;
import org.harken.numerics.Network;

/** A stored model of the format harken-voice. */
final class TdnnVoice implements Voice {
  private static final String FORMAT = "harken-voice";
  private static final int VERSION = 1;

  /** The four arguments of a {@link CosineScoring}. */
  private static final String SCORING = "scoring";

  final Network network;

  private final CosineScoring scoring;

  TdnnVoice(Model model) {
    model.requireFormat(FORMAT, VERSION);

    network = Network.stored((name, shape) -> model.tensor(name, shape).values());
    float[] scoringValues = model.tensor(SCORING, 4).values();
    if (scoringValues[2] <= 0 || scoringValues[3] < 0) {
      throw model.damaged("its scoring has a spread or a time that is not positive");
    }
    scoring = ScoreCalibration.scoring(scoringValues);
    // A layer is read when it is first used, and a wrong one must be refused before any audio.
    float[] unused = embedding(new float[1][LogMel.BANDS]);
  }

  /** Returns a model of some tensors, and of others that replace them or are added. */
  static Model stored(Map<String, Tensor> first, Map<String, Tensor> changed) {
    Map<String, Tensor> tensors = new HashMap<>(first);
    tensors.putAll(changed);
    return new Model(
        "the new model", Map.of("format", FORMAT, "version", String.valueOf(VERSION)), tensors);
  }

  static Map<String, Tensor> scoring(float[] values) {
    return Map.of(SCORING, Tensor.of(values, values.length));
  }

  @Override
  public VoicePrint print(float[] speech) {
    return VoicePrint.of(embedding(LogMel.of(speech)), speech.length);
  }

  float[] embedding(float[][] features) {
    return Tdnn.embeddings(Graph.answering(network), List.<float[][]>of(features))
        .through(Tdnn.PRINT, Tdnn.BOTTLENECK)
        .values()[0];
  }

  @Override
  public double logLikelihoodRatio(VoicePrint first, VoicePrint second) {
    return scoring.logLikelihoodRatio(first, second);
  }
}
