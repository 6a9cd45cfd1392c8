package org.harken.localiser.dnn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harken.api.Azimuth;
import org.harken.api.AzimuthGrid;
import org.harken.api.Example;
import org.harken.api.HarkenException;
import org.harken.api.Layout;
import org.harken.api.Model;
import org.harken.api.Trainer;
import org.harken.numerics.Activation;
import org.harken.numerics.Adam;
import org.harken.numerics.Batch;
import org.harken.numerics.Kernels;
import org.harken.numerics.Mlp;
import org.harken.numerics.Scratch;

/** Trains each band's network on the bins in which the target's direct sound is loud enough. */
final class LocaliserTrainer implements Trainer<List<List<LocaliserTrainer.Bin>>> {
  private static final float MOST_WEIGHT = 4;
  private static final int BATCH = 256;

  /** The cues of one bin, and the index of the azimuth that they came from. */
  record Bin(float[] cues, int direction) {}

  /** The values of the plugin's parameters for training. */
  record Recipe(
      Activation activation,
      int hidden,
      float noise,
      double decay,
      double threshold,
      boolean evenPrior) {}

  private final Layout layout;
  private final Recipe recipe;

  LocaliserTrainer(Layout layout, Recipe recipe) {
    this.layout = layout;
    this.recipe = recipe;
  }

  /** Returns the usable bins of each band. */
  @Override
  public List<List<Bin>> study(Example example) {
    List<List<Bin>> bands =
        Stream.<List<Bin>>generate(ArrayList::new).limit(layout.bands()).toList();
    if (example.azimuth().isPresent()) {
      int direction = layout.grid().nearest(example.azimuth().get());
      float leastShare = (float) (1 / (1 + Math.pow(10, -recipe.threshold() / 10)));
      float[][] share = example.targetShare().get().values();
      for (int frame = 0; frame < share.length; frame++) {
        for (int band = 0; band < example.window().audibleBands(); band++) {
          if (share[frame][band] > leastShare) {
            bands.get(band).add(new Bin(example.window().cues().values()[frame][band], direction));
          }
        }
      }
    }
    return bands;
  }

  @Override
  public Model start(List<List<List<Bin>>> lessons, long seed) {
    List<Mlp> networks = new ArrayList<>();
    for (int band = 0; band < layout.bands(); band++) {
      List<float[]> cues = bins(lessons, band).stream().map(Bin::cues).toList();
      if (cues.isEmpty()) {
        throw new HarkenException(
            "the training sounds have no energy near %s Hz; use recordings of a wider bandwidth"
                .formatted(Math.round(layout.centres().get(band))));
      }
      networks.add(
          Mlp.untrained(
              cues,
              recipe.activation(),
              seed + band,
              recipe.hidden(),
              recipe.hidden(),
              layout.grid().size()));
    }
    return new BandNetworks(networks).toModel(layout);
  }

  @Override
  public Model improve(Model model, List<List<List<Bin>>> lessons, double progress, long seed) {
    List<Mlp> before = BandNetworks.from(model, layout).networks();
    // Sigmoid units are four times flatter, and need the longer steps.
    double rate = Adam.rateAt(recipe.activation() == Activation.RELU ? 0.003 : 0.01, progress);
    List<Mlp> after =
        IntStream.range(0, layout.bands())
            .parallel()
            .mapToObj(band -> improve(before.get(band), bins(lessons, band), rate, seed + band))
            .toList();
    return new BandNetworks(after).toModel(layout);
  }

  private Mlp improve(Mlp network, List<Bin> bins, double rate, long seed) {
    Collections.shuffle(bins, new Random(seed));
    SplittableRandom random = new SplittableRandom(seed);
    float[] balance = balance(bins);
    return Adam.train(
        network,
        rate,
        recipe.decay(),
        bins.size() / BATCH,
        1,
        index -> batch(network, bins.subList(index * BATCH, (index + 1) * BATCH), balance, random));
  }

  /**
   * Returns a weight for each azimuth. Without them, a network leans to the side from which more of
   * its band is heard, which for treble is the front, and that adds up over thousands of bins.
   */
  private float[] balance(List<Bin> bins) {
    float[] weights = new float[layout.grid().size()];
    bins.forEach(bin -> weights[bin.direction()]++);
    for (int i = 0; i < weights.length; i++) {
      weights[i] =
          recipe.evenPrior()
              ? Math.min(MOST_WEIGHT, bins.size() / (weights.length * weights[i]))
              : 1;
    }
    return weights;
  }

  private Batch batch(Mlp network, List<Bin> bins, float[] balance, SplittableRandom random) {
    float[][] inputs = new float[bins.size()][];
    // Uniform noise of the chosen deviation keeps a network from leaning on one head's fine detail.
    float halfWidth = recipe.noise() * (float) Math.sqrt(3);
    for (int i = 0; i < inputs.length; i++) {
      inputs[i] = bins.get(i).cues().clone();
      for (int cue = 0; cue < inputs[i].length; cue++) {
        inputs[i][cue] += halfWidth * network.deviation(cue) * (2 * random.nextFloat() - 1);
      }
    }
    return new Batch(
        inputs,
        scores -> {
          float[] scratch = new float[network.outputs()];
          for (int i = 0; i < scores.length; i++) {
            int truth = bins.get(i).direction();
            float total = Kernels.rows().exp(scores[i], Kernels.rows().max(scores[i]), 1, scratch);
            Arrays.fill(scores[i], 0);
            Kernels.rows().addScaled(balance[truth] / total, scratch, scores[i]);
            scores[i][truth] -= balance[truth];
          }
        });
  }

  /** Returns the share of single bins whose likeliest azimuth is more than 5° off. */
  @Override
  public double error(Model model, List<List<List<Bin>>> lessons) {
    List<Mlp> networks = BandNetworks.from(model, layout).networks();
    AzimuthGrid grid = layout.grid();
    long wrong = 0;
    long total = 0;
    for (int band = 0; band < layout.bands(); band++) {
      List<Bin> bins = bins(lessons, band);
      float[][] inputs = bins.stream().map(Bin::cues).toArray(float[][]::new);
      float[][] scores = networks.get(band).scores(inputs, new Scratch());
      for (int i = 0; i < scores.length; i++) {
        Azimuth truth = grid.azimuth(bins.get(i).direction());
        Azimuth answer = grid.azimuth(Kernels.rows().indexOfMax(scores[i]));
        wrong += answer.isWithin(Azimuth.TOLERANCE, truth) ? 0 : 1;
      }
      total += scores.length;
    }
    return (double) wrong / total;
  }

  private static List<Bin> bins(List<List<List<Bin>>> lessons, int band) {
    List<Bin> bins = new ArrayList<>();
    lessons.forEach(lesson -> bins.addAll(lesson.get(band)));
    return bins;
  }
}
