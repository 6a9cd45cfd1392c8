package org.harken.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.harken.Observation;
import org.harken.cli.print.Line;
import org.harken.lab.report.Page;
import org.harken.lab.report.Portrait;
import org.harken.lab.report.Timeline;

/** The page of {@code track --report}. Ctrl-C writes it from another thread. */
final class TrackReport {
  private final Path file;
  private final String name;
  private final Map<String, Timeline> timelines;
  private List<String> warnings = List.of();
  private boolean heard;

  TrackReport(Path file, String name, Map<String, Timeline> timelines) {
    this.file = file;
    this.name = name;
    this.timelines = timelines;
  }

  synchronized void add(List<Line> step) {
    for (Line line : step) {
      warnings = line.warnings();
      line.source()
          .ifPresent(
              number ->
                  Objects.requireNonNull(timelines.get(line.answer().target()))
                      .addSource(Listener.labelled(line)));
    }
  }

  synchronized void observe(Observation seen) {
    Objects.requireNonNull(timelines.get(seen.answer().target())).add(seen);
    heard = true;
  }

  /** Writes the page, unless nothing was heard: an older page is then worth more. */
  synchronized void write() {
    if (heard) {
      Page page = new Page(name);
      warnings.forEach(code -> page.paragraph(LocateReport.explained(name, code)));
      timelines.forEach(
          (target, timeline) ->
              page.section("Where the target went", Portrait.tracked(timeline, target)));
      page.write(file);
    }
  }
}
