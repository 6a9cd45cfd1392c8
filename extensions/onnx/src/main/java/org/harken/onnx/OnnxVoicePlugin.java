package org.harken.onnx;

import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.harken.api.Blueprint;
import org.harken.api.CosineScoring;
import org.harken.api.HarkenException;
import org.harken.api.LogMel;
import org.harken.api.Parameter;
import org.harken.api.Setup;
import org.harken.api.Stage;
import org.harken.api.Voice;
import org.harken.api.VoicePlugin;
import org.harken.api.VoicePrint;
import org.jspecify.annotations.Nullable;

/** Offers a voice whose network follows WeSpeaker's convention: {@link LogMel} in, a print out. */
public final class OnnxVoicePlugin implements VoicePlugin {
  private static final Parameter SAME =
      Parameter.number(
          "same", "", 0.8, -1, 2, "the mean cosine of one person's prints of much speech");
  private static final Parameter DIFFERENT =
      Parameter.number("different", "", 0.25, -1, 2, "likewise for two people of like pitch");
  private static final Parameter SPREAD =
      Parameter.number("spread", "", 0.1, 0.01, 1, "the standard deviation of both");
  private static final Parameter SETTLING =
      Parameter.number("settling", "s", 1.5, 0, 60, "the speech whose print is half noise");

  @Override
  public String name() {
    return "onnx";
  }

  @Override
  public String description() {
    return "a speaker network in an ONNX file, which takes 80 log mel energies as WeSpeaker's do";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Session.MODEL, SAME, DIFFERENT, SPREAD, SETTLING);
  }

  @Override
  public Blueprint<Voice> prepare(Setup setup) {
    CosineScoring scoring =
        new CosineScoring(
            setup.number(SAME),
            setup.number(DIFFERENT),
            setup.number(SPREAD),
            setup.number(SETTLING));
    return Session.open(
        Stage.VOICE,
        setup,
        session -> {
          Voice voice = new OnnxVoice(session, inputOf(session), scoring);
          VoicePrint unused = voice.print(new float[Voice.LEAST_SAMPLES]);
          return new Blueprint<>(setup.layout(), new Streams<>(session, () -> voice));
        });
  }

  @Override
  public void release(Blueprint<Voice> blueprint) {
    Streams.release(blueprint);
  }

  private static String inputOf(Session session) {
    Map<String, long[]> shapes = session.inputShapes();
    return shapes.keySet().stream()
        .filter(name -> shapes.size() == 1 && takesFeatures(shapes.get(name)))
        .findFirst()
        .orElseThrow(
            () ->
                new HarkenException(
                    session.file
                        + " is no speaker network; it must take one input [batch, frames, 80] of 32-bit floats, with the axis of time dynamic"));
  }

  private static boolean takesFeatures(long @Nullable [] shape) {
    return shape != null
        && shape.length == 3
        && shape[0] <= 1
        && shape[1] == Input.FREE
        && shape[2] == LogMel.BANDS;
  }

  private record OnnxVoice(Session session, String input, CosineScoring scoring) implements Voice {
    @Override
    public VoicePrint print(float[] speech) {
      float[][] frames = LogMel.of(speech);
      FloatBuffer flat = FloatBuffer.allocate(frames.length * LogMel.BANDS);
      Arrays.stream(frames).forEach(flat::put);
      long[] shape = {1, frames.length, LogMel.BANDS};
      Map.Entry<long[], float[]> output =
          session.run(Map.of(input, Map.entry(shape, flat.array())), frames.length);
      if (Arrays.stream(output.getKey()).filter(length -> length != 1).count() != 1) {
        throw new HarkenException(
            "%s gives the shape %s; its first output must be one embedding"
                .formatted(session.file, Arrays.toString(output.getKey())));
      }
      return VoicePrint.of(output.getValue(), speech.length);
    }

    @Override
    public double logLikelihoodRatio(VoicePrint first, VoicePrint second) {
      return scoring.logLikelihoodRatio(first, second);
    }
  }
}
