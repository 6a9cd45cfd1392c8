package org.harken.benchmarks;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.harken.Harken;
import org.harken.Localisation;
import org.harken.Locator;
import org.harken.Tracker;
import org.harken.api.Belief;
import org.harken.api.Cochleagram;
import org.harken.api.Cues;
import org.harken.api.Ears;
import org.harken.api.Posteriors;
import org.harken.api.Ratemap;
import org.harken.api.Weighting;
import org.harken.api.Weights;
import org.harken.api.Window;
import org.harken.engine.chain.Chain;
import org.harken.engine.chain.Link;
import org.harken.io.audio.Resampler;
import org.harken.spi.Configuration;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** The time that each stage, and the whole, takes for two seconds of audio. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@SuppressWarnings("NullAway.Init") // JMH fills the fields through prepare().
public class StageBenchmark {
  private static final int STEP = Inputs.RATE / 10;
  private static final int FAST_RATE = 48_000;

  @Param({"paper", "default"})
  public String preset;

  private final Ears scene = Inputs.scene(2);
  private final Ears fast =
      new Ears(
          Resampler.resample(scene.left(), Inputs.RATE, FAST_RATE),
          Resampler.resample(scene.right(), Inputs.RATE, FAST_RATE));
  private final Ears silence = Inputs.silence(2);
  private Harken harken;
  private Chain chain;
  private List<Ears> steps;
  private List<Cochleagram> cells;

  private Window window;
  private Weights weights;

  /** Runs the pipeline once, to have each stage's input. */
  @Setup
  public void prepare() {
    harken = Harken.builder().config(preset).build();
    chain = Configuration.of(Harken.builder().config(preset)).chain();
    steps =
        IntStream.range(0, scene.length() / STEP)
            .mapToObj(i -> scene.slice(i * STEP, (i + 1) * STEP))
            .toList();
    cells = steps.stream().map(chain.periphery().frontend().open()::process).toList();

    Locator locator = harken.locator(Inputs.RATE);
    locator.observe(
        seen -> {
          window = seen.window();
          weights = seen.weights();
        });
    locator.push(scene);
    locator.finish();
  }

  @Benchmark
  public int frontend() {
    return steps.stream()
        .map(chain.periphery().frontend().open()::process)
        .mapToInt(Cochleagram::length)
        .sum();
  }

  @Benchmark
  public List<Cues> cues() {
    return cells.stream().map(chain.periphery().cues().get(0).open()::process).toList();
  }

  @Benchmark
  public List<Ratemap> spectrum() {
    return cells.stream().map(chain.periphery().spectrum().open()::process).toList();
  }

  @Benchmark
  public Posteriors localiser() {
    return chain.localiser().open().process(window.cues(), window.ratemap());
  }

  @Benchmark
  public Weights weightingWithAdaptation() {
    Weights refined = Weights.ones(window.frames(), window.bands());
    for (Link<Weighting> link : chain.backend().weightings()) {
      refined = link.open().weigh(window, refined, chain.backend().adaptation().open());
    }
    return refined;
  }

  @Benchmark
  public Belief fusion() {
    return chain.backend().fusion().open().fuse(window, weights);
  }

  @Benchmark
  public Localisation whole() {
    return harken.locate(scene, Inputs.RATE);
  }

  /** The whole tracker with live extraction, at 48 kHz in blocks of 10 ms. */
  @Benchmark
  public void liveExtraction(Blackhole sink) {
    try (Tracker tracker = harken.tracker(FAST_RATE)) {
      tracker.extract(sink::consume);
      for (int from = 0; from < fast.length(); from += FAST_RATE / 100) {
        tracker.push(fast.slice(from, from + FAST_RATE / 100));
      }
    }
  }

  @Benchmark
  public Localisation wholeInSilence() {
    return harken.locate(silence, Inputs.RATE);
  }
}
