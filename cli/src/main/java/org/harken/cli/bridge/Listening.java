package org.harken.cli.bridge;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.harken.Harken;
import org.harken.Localisation;
import org.harken.Locator;
import org.harken.Observation;
import org.harken.Source;
import org.harken.Tracker;
import org.harken.api.Azimuth;
import org.harken.api.Ears;
import org.harken.api.HarkenException;
import org.harken.cli.print.Fields;
import org.harken.cli.print.Json;
import org.harken.cli.print.Line;
import org.harken.io.audio.ChannelChoice;
import org.harken.io.audio.Clip;
import org.harken.io.audio.Resampler;
import org.jspecify.annotations.Nullable;

/** A locator or tracker that Python drives. Its answers are the commands' own lines of JSON. */
final class Listening implements AutoCloseable {
  private final Harken harken;
  private final int rate;
  private final @Nullable ChannelChoice channels;
  private final boolean all;
  private final Optional<Tracker> tracker;
  private final Optional<Locator> locator;
  private Message reply = Message.empty();

  /**
   * Opens a stream.
   *
   * @param wishes any of "live", "all", "features", "sound" and "sounds"
   */
  Listening(
      Harken harken,
      int rate,
      @Nullable ChannelChoice channels,
      Set<String> wishes,
      Consumer<String> warnings) {
    this.harken = harken;
    this.rate = rate;
    this.channels = channels;
    all = wishes.contains("all");
    boolean live = wishes.contains("live");
    tracker = live ? Optional.of(harken.tracker(rate, warnings)) : Optional.empty();
    locator = live ? Optional.empty() : Optional.of(harken.locator(rate, warnings));
    tracker.ifPresent(
        own -> own.observeSteps(step -> say(step.answers(), step.sources(), own.warnings())));
    locator.filter(own -> wishes.contains("features")).ifPresent(own -> own.observe(this::show));
    locator
        .filter(own -> wishes.contains("sound"))
        .ifPresent(own -> own.extract(block -> reply.add("sound", block)));
    locator
        .filter(own -> wishes.contains("sounds"))
        .ifPresent(
            own -> own.extractSources(source -> block -> reply.add("sound" + source, block)));
  }

  void run(Message request, Message toFill) {
    reply = toFill;
    switch (request.word(0)) {
      case "push" -> {
        Ears block = ears(request.channels());
        tracker.ifPresent(own -> own.push(block, request.number(1)));
        locator.ifPresent(own -> own.push(block, request.number(1)));
      }
      case "skip" -> {
        tracker.ifPresent(own -> own.skip(request.number(1)));
        locator.ifPresent(own -> own.skip(request.number(1)));
      }
      case "expect" ->
          tracker
              .orElseThrow()
              .expect(
                  request.from(2).stream().map(Double::valueOf).map(Azimuth::new).toList(),
                  request.number(1));
      case "set" -> set(request.from(1));
      case "unset" -> harken.unset(request.word(1));
      case "targets" -> harken.setTargets(request.from(1));
      case "finish" -> {
        tracker.ifPresent(Tracker::finish);
        locator.ifPresent(
            own ->
                say(
                    own.finish(),
                    own.sources(),
                    Line.codes(own.warnings(), Boolean.parseBoolean(request.word(1)))));
      }
      default -> throw new IllegalArgumentException("no request is named " + request.word(0));
    }
  }

  private Ears ears(float[][] samples) {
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

  private void set(List<String> keysAndValues) {
    Map<String, String> changes = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.size(); i += 2) {
      changes.put(keysAndValues.get(i), keysAndValues.get(i + 1));
    }
    harken.set(changes);
  }

  private void say(List<Localisation> answers, List<Source> sources, List<String> codes) {
    for (Line line : Line.all(answers, all ? sources : List.of(), codes)) {
      List<Double> belief = Arrays.stream(line.answer().belief().probabilities()).boxed().toList();
      Map<String, ?> first = Map.of("time", line.answer().time(), "belief", belief);
      reply.words().add(Json.line(new Fields(true, true, true).nested(first, line)));
    }
  }

  private void show(Observation seen) {
    if (seen.answer().target().equals(harken.targets().get(0))) {
      reply.add("cues", flat(Arrays.stream(seen.window().cues().values()).flatMap(Arrays::stream)));
      reply.add("ratemap", flat(Arrays.stream(seen.window().ratemap().values())));
      reply.add(
          "log-posteriors",
          flat(Arrays.stream(seen.window().posteriors().values()).flatMap(Arrays::stream)));
      reply.add("weights", flat(Arrays.stream(seen.weights().values())));
    }
  }

  private static float[] flat(Stream<float[]> rows) {
    return Resampler.joined(rows.toList());
  }

  @Override
  public void close() {
    tracker.ifPresent(Tracker::close);
    locator.ifPresent(Locator::close);
  }
}
