package org.harken.lab.evaluate;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.harken.api.Ears;
import org.harken.api.Localiser;
import org.harken.engine.chain.Chain;
import org.harken.engine.chain.Link;
import org.harken.engine.chain.Periphery;
import org.harken.engine.rig.Wires;
import org.harken.engine.stream.Answers;
import org.harken.engine.stream.Engine;
import org.harken.engine.stream.Result;

/**
 * Plays one recording to several systems. Those that have the same streaming stages are targets of
 * one engine, which so runs them once.
 */
final class SharedEngines implements AutoCloseable {
  private record Front(
      Wires wires, Periphery periphery, Link<Localiser> localiser, OptionalDouble window) {}

  private final List<SystemUnderTest.Entry> entries;
  private final List<Engine> engines = new ArrayList<>();

  /** The receiver gets each result, whose target has the name of its system. */
  SharedEngines(
      List<SystemUnderTest.Entry> entries,
      boolean live,
      int rate,
      Consumer<String> warnings,
      Consumer<Result> receiver) {
    this.entries = entries;
    Map<Front, List<Chain>> groups = new LinkedHashMap<>();
    for (SystemUnderTest.Entry entry : entries) {
      Chain chain = entry.chain();
      groups
          .computeIfAbsent(
              new Front(chain.wires(), chain.periphery(), chain.localiser(), chain.window()),
              key -> new ArrayList<>())
          .add(chain);
    }
    for (List<Chain> group : groups.values()) {
      Engine.Chains chain =
          Engine.Chains.only(
              group.get(0).with(group.stream().map(each -> each.targets().get(0)).toList()));
      Consumer<List<Result>> each = results -> results.forEach(receiver);
      engines.add(
          live
              ? Engine.live(chain, rate, warnings, each)
              : Engine.recording(chain, rate, warnings, each));
    }
  }

  /** Returns each system's summary of a scene, as {@code locate} gives it, or with --all. */
  static List<Answers> locate(
      Recording recording,
      List<SystemUnderTest.Entry> entries,
      boolean all,
      Consumer<Result> receiver) {
    try (SharedEngines shared =
        new SharedEngines(entries, false, recording.rate(), warning -> {}, receiver)) {
      shared.play(recording, all);
      return shared.finish();
    }
  }

  /** Returns each system's steps through a scene, as {@code track} gives them. */
  static List<List<Answers>> track(
      Recording recording, List<SystemUnderTest.Entry> entries, boolean all) {
    ListMultimap<String, Answers> steps = ArrayListMultimap.create();
    Consumer<Result> receiver = result -> steps.put(result.target().name(), result.answers());
    try (SharedEngines shared =
        new SharedEngines(entries, true, recording.rate(), warning -> {}, receiver)) {
      shared.play(recording, all);
      shared.engines.forEach(Engine::finish);
    }
    return entries.stream().map(entry -> steps.get(entry.name())).toList();
  }

  private void play(Recording recording, boolean all) {
    if (all) {
      engines.forEach(Engine::showSources);
    }
    engines.forEach(engine -> engine.push(recording.mixture(), recording.head()::degreesAt));
  }

  /** Takes the next block of a still head. */
  void push(Ears block) {
    engines.forEach(engine -> engine.push(block, 0));
  }

  void skip(double seconds) {
    engines.forEach(engine -> engine.skip(seconds));
  }

  /** Ends a recording, and returns the summaries in the order of the systems. */
  List<Answers> finish() {
    Map<String, Answers> byName = new HashMap<>();
    engines.forEach(
        engine -> engine.finish().forEach(answers -> byName.put(answers.main().target(), answers)));
    return entries.stream().map(entry -> Objects.requireNonNull(byName.get(entry.name()))).toList();
  }

  @Override
  public void close() {
    engines.forEach(Engine::close);
  }
}
