package org.harken.cli.bridge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.harken.Diariser;
import org.harken.Harken;
import org.harken.Localisation;
import org.harken.Locator;
import org.harken.Observation;
import org.harken.Source;
import org.harken.Tracker;
import org.harken.Turn;
import org.harken.api.Azimuth;
import org.harken.api.Ears;
import org.harken.api.HarkenException;
import org.harken.cli.print.Fields;
import org.harken.cli.print.Json;
import org.harken.cli.print.Line;
import org.harken.cli.print.TurnPrinter;
import org.harken.io.audio.ChannelChoice;
import org.harken.io.audio.Clip;
import org.harken.io.audio.Resampler;
import org.jspecify.annotations.Nullable;

/**
 * A locator, tracker or diariser that Python drives. Its answers are the commands' own lines of
 * JSON.
 */
final class Listening implements AutoCloseable {
  private final Harken harken;
  private final int rate;
  private final @Nullable ChannelChoice channels;
  private final boolean all;
  private final Optional<Tracker> tracker;
  private final Optional<Locator> locator;
  private final Optional<Diariser> diariser;
  private Message reply = Message.empty();

  /**
   * Opens a stream.
   *
   * @param wishes any of "live", "turns", "all", "features", "sound" and "sounds"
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
    boolean turns = wishes.contains("turns");
    diariser = turns ? Optional.of(harken.diariser(rate, warnings)) : Optional.empty();
    locator = live || turns ? Optional.empty() : Optional.of(harken.locator(rate, warnings));
    if (all) {
      tracker.ifPresent(
          own -> own.observeSteps(step -> say(step.answers(), step.sources(), own.warnings())));
      locator.ifPresent(Locator::identifySources);
    } else {
      tracker.ifPresent(
          own -> own.observeAnswers(answers -> say(answers, List.of(), own.warnings())));
    }
    locator.filter(own -> wishes.contains("features")).ifPresent(own -> own.observe(this::show));
    if (wishes.contains("sound")) {
      locator.ifPresent(own -> own.extract(sound("")));
      tracker.ifPresent(own -> own.extract(sound("")));
    }
    if (wishes.contains("sounds")) {
      locator.ifPresent(own -> own.extractSources(this::sound));
      tracker.ifPresent(own -> own.extractSources(this::sound));
    }
  }

  private Consumer<Ears> sound(Object source) {
    return block -> reply.add("sound" + source, block);
  }

  void run(Message request, Message toFill) {
    reply = toFill;
    switch (request.word(0)) {
      case "push" -> {
        Ears block = ears(request.channels());
        tracker.ifPresent(own -> own.push(block, request.number(1)));
        locator.ifPresent(own -> own.push(block, request.number(1)));
        diariser.ifPresent(own -> own.push(block, request.number(1)));
      }
      case "skip" -> {
        tracker.ifPresent(own -> own.skip(request.number(1)));
        locator.ifPresent(own -> own.skip(request.number(1)));
        diariser.ifPresent(own -> own.skip(request.number(1)));
      }
      case "expect" ->
          tracker
              .orElseThrow()
              .expect(
                  request.from(2).stream().map(Double::valueOf).map(Azimuth::new).toList(),
                  request.number(1));
      case "speakers" -> diariser.orElseThrow().speakers((int) request.number(1));
      case "extract-speakers" ->
          locator.orElseThrow().extractSpeakers(turns(request.from(1)), this::sound);
      case "delay" -> reply.words().add(String.valueOf(tracker.orElseThrow().extractionDelay()));
      case "set" -> set(request.from(1));
      case "unset" -> harken.unset(request.word(1));
      case "targets" -> harken.setTargets(request.from(1));
      case "finish" -> {
        tracker.ifPresent(Tracker::finish);
        diariser.ifPresent(
            own ->
                own.finish()
                    .forEach(
                        turn ->
                            reply
                                .words()
                                .add(Json.line(TurnPrinter.fields(Map.of(), turn, true)))));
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

  /** Reads a speaker, a start, an end and an azimuth in the room for each. */
  private static List<Turn> turns(List<String> words) {
    List<Turn> turns = new ArrayList<>();
    for (int i = 0; i < words.size(); i += 4) {
      double[] numbers =
          words.subList(i + 1, i + 4).stream().mapToDouble(Double::parseDouble).toArray();
      turns.add(Turn.of(words.get(i), numbers[0], numbers[1], new Azimuth(numbers[2])));
    }
    return turns;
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
      reply
          .words()
          .add(
              Json.line(
                  new Fields(true, true, true, all && tracker.isPresent(), false)
                      .nested(first, line)));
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
    diariser.ifPresent(Diariser::close);
  }
}
