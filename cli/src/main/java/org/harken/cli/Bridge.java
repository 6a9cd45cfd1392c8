package org.harken.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.harken.Harken;
import org.harken.Localisation;
import org.harken.Locator;
import org.harken.Observation;
import org.harken.Source;
import org.harken.Tracker;
import org.harken.api.Ears;
import org.harken.api.HarkenException;
import org.harken.api.SettingException;
import org.harken.api.SourceModel;
import org.harken.cli.print.Fields;
import org.harken.cli.print.Json;
import org.harken.cli.print.Line;
import org.harken.host.PluginHost;
import org.harken.io.OutputFile;
import org.harken.io.audio.AudioFiles;
import org.harken.io.audio.ChannelChoice;
import org.harken.io.audio.Clip;
import org.harken.io.audio.EarInput;
import org.harken.io.audio.Resampler;
import org.harken.spi.Configuration;
import org.jspecify.annotations.Nullable;

/**
 * What the Python package calls, so that its answers are the commands' own lines of JSON. It is no
 * public API.
 */
public final class Bridge {
  /** One recording's two ears, block by block. */
  public record Blocks(
      int rate,
      Supplier<Optional<Ears>> next,
      DoubleSupplier gap,
      BooleanSupplier isCutShort,
      Runnable closer)
      implements AutoCloseable {
    @Override
    public void close() {
      closer.run();
    }
  }

  private final Queue<String> warnings = new ConcurrentLinkedQueue<>();
  private final @Nullable ChannelChoice channels;

  /** Starts one call, on two channels such as "3,4", or with "" on the only two. */
  public Bridge(String channels) {
    this.channels = channels.isEmpty() ? null : ChannelChoice.parse(channels);
  }

  /** Returns a builder that warns here. */
  public Harken.Builder builder(String pluginFolder) {
    Harken.Builder builder = Harken.builder().warnings(warnings::add);
    return pluginFolder.isEmpty()
        ? builder
        : builder.plugins(PluginHost.watch(Path.of(pluginFolder), warnings::add));
  }

  /** Returns the warnings since it was last asked. */
  public String[] warnings() {
    return Stream.generate(warnings::poll).takeWhile(Objects::nonNull).toArray(String[]::new);
  }

  /** Returns the kind of source that a word names. */
  public SourceModel.Kind kind(String word) {
    return Arrays.stream(SourceModel.Kind.values())
        .filter(kind -> kind.toString().equalsIgnoreCase(word))
        .findFirst()
        .orElseThrow(
            () ->
                new SettingException(
                    "kind is one of "
                        + Arrays.toString(SourceModel.Kind.values())
                        + ", not '"
                        + word
                        + "'"));
  }

  /** Returns the files that a settings file names. */
  public String[] values(String settingsFile) {
    return Configuration.files(Harken.builder().config(settingsFile)).stream()
        .map(Path::toString)
        .toArray(String[]::new);
  }

  /** Refuses an output that has no place, or is among the recordings of a file or folder. */
  public void requireFree(Path output, Path recordings) {
    OutputFile.requireDistinct(output, AudioFiles.expand(List.of(recordings)));
  }

  /** Opens a file. */
  public Blocks open(String file) {
    EarInput input = EarInput.open(Path.of(file), channels, warnings::add);
    return new Blocks(input.rate(), input::next, input::skipGap, input::isCutShort, input::close);
  }

  /** Opens samples that are indexed [channel][time]. */
  public Blocks open(float[][] samples, int rate) {
    Iterator<Ears> whole = List.of(ears(samples, rate)).iterator();
    return new Blocks(
        rate,
        () -> Optional.of(whole).filter(Iterator::hasNext).map(Iterator::next),
        () -> 0,
        () -> false,
        () -> {});
  }

  /** Returns the ears among some channels. */
  public Ears ears(float[][] samples, int rate) {
    if (samples.length == 1) {
      throw new HarkenException("the array has 1 channel; Harken needs both ears");
    }
    if (samples.length > 2 && channels == null) {
      throw new HarkenException(
          "the array has %s channels; name the ears, as in channels=(1, 2)"
              .formatted(samples.length));
    }
    return new Clip(samples, rate).ears("the audio", channels);
  }

  /** Returns the lines of {@code locate}, and closes the blocks. */
  public String[] locate(Harken harken, Blocks blocks, boolean all) {
    return locate(harken, blocks, all, seen -> {}).toArray(String[]::new);
  }

  /**
   * Returns the cues, ratemap, posteriors and first target's weights, flat, and closes the blocks.
   */
  public float[][] features(Harken harken, Blocks blocks) {
    List<List<float[]>> rows = Stream.<List<float[]>>generate(ArrayList::new).limit(4).toList();
    String target = harken.targets().get(0);
    locate(
        harken,
        blocks,
        false,
        seen -> {
          if (seen.answer().target().equals(target)) {
            Arrays.stream(seen.window().cues().values())
                .flatMap(Arrays::stream)
                .forEach(rows.get(0)::add);
            Collections.addAll(rows.get(1), seen.window().ratemap().values());
            Arrays.stream(seen.window().posteriors().values())
                .flatMap(Arrays::stream)
                .map(FeatureFiles::probabilities)
                .forEach(rows.get(2)::add);
            Collections.addAll(rows.get(3), seen.weights().values());
          }
        });
    return rows.stream().map(Resampler::joined).toArray(float[][]::new);
  }

  /** Returns a tracker that adds the lines of {@code track} to a list. */
  public Tracker tracker(Harken harken, int rate, boolean all, List<String> lines) {
    Tracker tracker = harken.tracker(rate, warnings::add);
    tracker.observeSteps(
        step ->
            lines.addAll(
                json(step.answers(), all ? step.sources() : List.of(), tracker.warnings())));
    return tracker;
  }

  private List<String> locate(
      Harken harken, Blocks blocks, boolean all, Consumer<Observation> observer) {
    try (blocks;
        Locator locator = harken.locator(blocks.rate(), warnings::add)) {
      locator.observe(observer);
      Stream.generate(blocks.next())
          .takeWhile(Optional::isPresent)
          .forEachOrdered(
              block -> {
                locator.push(block.orElseThrow());
                locator.skip(blocks.gap().getAsDouble());
              });
      List<Localisation> answers = locator.finish();
      return json(
          answers,
          all ? locator.sources() : List.of(),
          Listener.codes(locator.warnings(), blocks.isCutShort().getAsBoolean()));
    }
  }

  private static List<String> json(
      List<Localisation> answers, List<Source> sources, List<String> codes) {
    return Line.all(answers, sources, codes).stream()
        .map(
            line ->
                Json.line(
                    new Fields(true, false, true)
                        .nested(Map.of("time", line.answer().time()), line)))
        .toList();
  }
}
