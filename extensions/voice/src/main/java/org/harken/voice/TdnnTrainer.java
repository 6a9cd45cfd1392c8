package org.harken.voice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harken.api.LogMel;
import org.harken.api.Model;
import org.harken.api.Parameter;
import org.harken.api.Tensor;
import org.harken.api.Voice;
import org.harken.api.VoicePair;
import org.harken.api.VoicePrint;
import org.harken.api.VoiceTrainer;
import org.harken.numerics.Graph;
import org.harken.numerics.Muon;
import org.harken.numerics.Network;
import org.harken.numerics.Node;

/**
 * Draws the prints of one voice together and those of others apart, and all towards a teacher's.
 */
final class TdnnTrainer implements VoiceTrainer<TdnnTrainer.Pair> {
  static final Parameter RATE =
      Parameter.number(
          "rate", "", 0.005, 0, 0.1, "in training: the first step size, which falls to 0");

  private static final int PAIRS_PER_STEP = 64;

  /** So many pieces go through the network together, on one thread. */
  private static final int PIECES_PER_PASS = 16;

  private static final double WEIGHT_DECAY = 0.05;
  private static final int LEAST_FRAMES = 90;
  private static final int MOST_MASKED_BANDS = 8;

  /** The features of a {@link VoicePair}. */
  record Pair(int talker, float[][] first, float[][] second, Optional<VoicePrint> taught) {}

  private final double rate;

  TdnnTrainer(double rate) {
    this.rate = rate;
  }

  @Override
  public Pair study(VoicePair pair) {
    return new Pair(
        pair.talker(), LogMel.of(pair.first()), LogMel.of(pair.second()), pair.taught());
  }

  @Override
  public Model start(List<Pair> pairs, long seed) {
    int size = pairs.get(0).taught().map(print -> print.values().length).orElse(Tdnn.BOTTLENECK);
    Network network = Network.untrained(seed);
    Node embedding =
        Tdnn.embeddings(Graph.answering(network), List.<float[][]>of(pairs.get(0).first()));
    // A layer is made when it is first used.
    List<Node> unused =
        List.of(
            embedding.through(Tdnn.PROJECTION, size),
            embedding.through(Tdnn.PRINT, Tdnn.BOTTLENECK));
    return TdnnVoice.stored(network.pack(Tensor::of), TdnnVoice.scoring(ScoreCalibration.ROUGH));
  }

  @Override
  public Model improve(Model model, List<Pair> pairs, double progress, long seed) {
    Network start = new TdnnVoice(model).network;
    int size = model.tensor(Tdnn.PROJECTION + ".bias", Model.ANY).length(0);
    PrintLoss loss = new PrintLoss(pairs, size);
    List<float[]> embeddings = new ArrayList<>();
    Random random = new Random(seed);
    List<Pair> shuffled = new ArrayList<>(pairs);
    Collections.shuffle(shuffled, random);
    Muon muon = new Muon(start, WEIGHT_DECAY);
    for (int from = 0; from < shuffled.size(); from += PAIRS_PER_STEP) {
      List<Pair> batch = shuffled.subList(from, Math.min(shuffled.size(), from + PAIRS_PER_STEP));
      List<Node> embedded = forward(muon.network(), pieces(batch, random));
      embedded.forEach(pass -> Collections.addAll(embeddings, pass.values()));
      List<Node> passes =
          embedded.stream().map(pass -> pass.through(Tdnn.PROJECTION, size)).toList();
      float[][] gradients =
          loss.gradients(
              batch,
              passes.stream()
                  .flatMap(pass -> Arrays.stream(pass.values()))
                  .toArray(float[][]::new));
      muon.step(
          IntStream.range(0, passes.size())
              .parallel()
              .mapToObj(i -> backward(passes.get(i), gradients, i * PIECES_PER_PASS))
              .toList(),
          rate * (1 - progress));
    }
    Model learned = TdnnVoice.stored(model.tensors(), muon.network().pack(Tensor::of));
    return TdnnVoice.stored(
        learned.tensors(),
        Whitening.of(
            embeddings, learned.tensor(Tdnn.PROJECTION + ".weight", Tdnn.BOTTLENECK, size)));
  }

  /** Returns the two pieces of each pair in turn, all cut to one random length. */
  private static List<float[][]> pieces(List<Pair> batch, Random random) {
    List<float[][]> whole =
        batch.stream().flatMap(pair -> Stream.of(pair.first(), pair.second())).toList();
    int most = whole.stream().mapToInt(piece -> piece.length).min().orElseThrow();
    int frames = random.nextInt(Math.min(LEAST_FRAMES, most), most + 1);
    return whole.stream().map(piece -> excerpt(piece, frames, random)).toList();
  }

  /** Returns some frames less their own mean, with a few bands hidden (Park et al., 2019). */
  private static float[][] excerpt(float[][] piece, int frames, Random random) {
    int first = random.nextInt(piece.length - frames + 1);
    int hidden = random.nextInt(MOST_MASKED_BANDS + 1);
    int lowest = random.nextInt(LogMel.BANDS - hidden + 1);
    float[] mean = new float[LogMel.BANDS];
    for (int frame = first; frame < first + frames; frame++) {
      for (int band = 0; band < mean.length; band++) {
        mean[band] += piece[frame][band] / frames;
      }
    }
    float[][] excerpt = new float[frames][];
    for (int frame = 0; frame < frames; frame++) {
      excerpt[frame] = piece[first + frame].clone();
      for (int band = 0; band < mean.length; band++) {
        excerpt[frame][band] -= mean[band];
      }
      Arrays.fill(excerpt[frame], lowest, lowest + hidden, 0);
    }
    return excerpt;
  }

  private static List<Node> forward(Network network, List<float[][]> pieces) {
    return IntStream.range(0, (pieces.size() + PIECES_PER_PASS - 1) / PIECES_PER_PASS)
        .parallel()
        .mapToObj(
            i ->
                pieces.subList(
                    i * PIECES_PER_PASS, Math.min(pieces.size(), (i + 1) * PIECES_PER_PASS)))
        .map(some -> Tdnn.embeddings(Graph.learning(network), some))
        .toList();
  }

  /** The loss joins all the passes of a step, so each is handed its rows of the gradient. */
  private static Network backward(Node pass, float[][] gradients, int firstRow) {
    pass.graph()
        .penalise(
            pass,
            (values, gradient) -> {
              for (int i = 0; i < gradient.length; i++) {
                System.arraycopy(gradients[firstRow + i], 0, gradient[i], 0, gradient[i].length);
              }
              return 0;
            });
    return pass.graph().gradient();
  }

  @Override
  public double error(Model model, List<Pair> pairs) {
    return scores(new TdnnVoice(model), pairs).equalErrorRate();
  }

  @Override
  public Model finish(Model model, List<Pair> heldOut) {
    return TdnnVoice.stored(
        model.tensors(), TdnnVoice.scoring(scores(new TdnnVoice(model), heldOut).fitted()));
  }

  private static ScoreCalibration scores(TdnnVoice voice, List<Pair> pairs) {
    Function<float[][], VoicePrint> print =
        frames -> VoicePrint.of(voice.embedding(frames), frames.length * Voice.SAMPLE_RATE / 100);
    return new ScoreCalibration(
        pairs.parallelStream()
            .map(
                pair ->
                    new ScoreCalibration.Prints(
                        pair.talker(), print.apply(pair.first()), print.apply(pair.second())))
            .toList());
  }
}
