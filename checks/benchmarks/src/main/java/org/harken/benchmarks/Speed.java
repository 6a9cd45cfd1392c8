package org.harken.benchmarks;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Stream;
import org.harken.Harken;
import org.harken.Tracker;
import org.harken.api.Ears;
import org.harken.io.audio.Clip;

/** Prints one speed figure, measured warm on some clips: {@code Speed MEASURE PRESET CLIP...}. */
public final class Speed {
  private static final double WARM_UP_SECONDS = 20;
  private static final double MEASURED_SECONDS = 4;
  private static final int TRACKED_STEPS = 1500;

  // Loading these discards compiled code, so it is done before the warm-up.
  private final OperatingSystemMXBean process =
      ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
  private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();

  private final Harken harken;
  private final List<Path> clips;

  private Speed(Harken harken, List<Path> clips) {
    this.harken = harken;
    this.clips = clips;
  }

  /** The measures are {@code throughput}, {@code scaling} and {@code step}. */
  public static void main(String[] args) {
    try (Harken harken = Harken.builder().config(args[1]).build()) {
      Speed speed = new Speed(harken, Arrays.stream(args).skip(2).map(Path::of).toList());
      speed.locateFor(WARM_UP_SECONDS);
      double figure =
          switch (args[0]) {
            case "throughput" -> speed.throughput();
            case "scaling" -> speed.scaling();
            case "step" -> speed.slowStepMilliseconds();
            default -> throw new IllegalArgumentException("no measure named " + args[0]);
          };
      System.out.printf(Locale.ROOT, "%.2f%n", figure);
    }
  }

  /** Returns the seconds of audio that were located in about so many seconds. */
  private double locateFor(double seconds) {
    long start = System.nanoTime();
    double audio = 0;
    for (int i = 0; System.nanoTime() - start < seconds * 1e9; i++) {
      audio += harken.locate(clips.get(i % clips.size())).time();
    }
    return audio;
  }

  /** Returns the seconds of audio for a second of processor time, the collector's included. */
  private double throughput() {
    long start = process.getProcessCpuTime();
    return locateFor(MEASURED_SECONDS) * 1e9 / (double) (process.getProcessCpuTime() - start);
  }

  private double scaling() {
    // A second thread makes the compiler redo some of its work, so that is warm-up too.
    perWallSecond(2);
    return perWallSecond(2) / perWallSecond(1);
  }

  private double perWallSecond(int count) {
    ForkJoinPool pool = new ForkJoinPool(count);
    long start = System.nanoTime();
    var runs =
        Stream.generate(() -> pool.submit(() -> locateFor(MEASURED_SECONDS))).limit(count).toList();
    double audio = runs.stream().mapToDouble(run -> run.join()).sum();
    pool.shutdown();
    return audio * 1e9 / (double) (System.nanoTime() - start);
  }

  /** Returns the 99th percentile of the processor time for a step of a tracker. */
  private double slowStepMilliseconds() {
    List<Ears> steps = new ArrayList<>();
    for (Path clip : clips) {
      float[][] channels = Clip.read(clip, Inputs.RATE, warning -> {}).channels();
      Ears ears = new Ears(channels[0], channels[1]);
      for (int from = 0; from < ears.length(); from += Inputs.RATE / 10) {
        steps.add(ears.slice(from, from + Inputs.RATE / 10));
      }
    }
    Tracker tracker = harken.tracker(Inputs.RATE);
    double[] times = new double[TRACKED_STEPS];
    for (int i = 0; i < times.length; i++) {
      long start = threads.getCurrentThreadCpuTime();
      tracker.push(steps.get(i % steps.size()));
      times[i] = (double) (threads.getCurrentThreadCpuTime() - start) / 1e6;
    }
    Arrays.sort(times);
    return times[times.length * 99 / 100];
  }
}
