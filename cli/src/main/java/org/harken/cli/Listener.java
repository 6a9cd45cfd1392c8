package org.harken.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.harken.Harken;
import org.harken.Localisation;
import org.harken.Locator;
import org.harken.Source;
import org.harken.cli.input.HeadMotion;
import org.harken.cli.input.Recording;
import org.harken.cli.print.AnswerPrinter;
import org.harken.cli.print.Fields;
import org.harken.cli.print.Format;
import org.harken.cli.print.Line;
import org.harken.io.audio.EarInput;
import org.harken.lab.report.Portrait;
import org.harken.lab.report.Timeline;

/**
 * Takes whole recordings through a {@link Locator}.
 *
 * @param withTalkers whether an option was given that adds the talkers' columns to CSV
 */
record Listener(
    Harken harken, HeadMotion head, boolean all, boolean withTalkers, Terminal terminal) {
  /** Listens with a still head, for one answer for each target. */
  Listener(Harken harken, Terminal terminal) {
    this(harken, HeadMotion.STILL, false, false, terminal);
  }

  /** Returns the answers for an input, after handing the locator to one who observes it. */
  List<Line> locate(Recording recording, EarInput input, Consumer<Locator> observer) {
    try (Locator locator =
        harken.locator(input.rate(), warning -> terminal.warn(recording.warning(warning)))) {
      observer.accept(locator);
      if (all) {
        locator.identifySources();
      }
      OtherSound other = new OtherSound(harken, terminal);
      locator.observe(other::observe);
      head.hear(input, locator::push, locator::skip, () -> true, terminal::warn);
      List<Localisation> answers = locator.finish();
      other.note(answers);
      other.hint();
      return lines(answers, locator.sources(), locator.warnings(), input);
    }
  }

  List<Line> lines(
      List<Localisation> answers, List<Source> sources, List<String> warnings, EarInput input) {
    return Line.all(answers, all ? sources : List.of(), Line.codes(warnings, input.isCutShort()));
  }

  Fields fields(boolean withTurns) {
    return new Fields(harken.targets().size() > 1, head.turns(), all, withTurns, withTalkers);
  }

  /** Starts to print answers, each after the fields of the given names. */
  AnswerPrinter printer(Format format, String... firstColumns) {
    return new AnswerPrinter(
        terminal.out(), terminal.outIsScreen(), format, fields(false), List.of(firstColumns));
  }

  /** Returns a line of a source as a picture labels it. */
  static Portrait.Member labelled(Line line) {
    return new Portrait.Member(line.source().orElseThrow(), line.name(), line.answer());
  }

  /** Returns an empty timeline for each target, in order. */
  Map<String, Timeline> timelines() {
    Map<String, Timeline> timelines = new LinkedHashMap<>();
    harken
        .targets()
        .forEach(target -> timelines.put(target, new Timeline(harken.layout(), head::yawAt)));
    return timelines;
  }
}
