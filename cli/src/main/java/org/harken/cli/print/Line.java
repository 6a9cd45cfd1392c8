package org.harken.cli.print;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.harken.Localisation;
import org.harken.Source;
import org.harken.api.Talker;
import org.harken.engine.rig.Fault;
import org.harken.io.FileNames;

/**
 * One answer as it is printed.
 *
 * @param target its place among the targets, from 0
 * @param source its number, if all sources are asked for and it is present
 * @param warnings the codes of the recording's faults
 * @param talker what else is known of that source
 */
public record Line(
    Localisation answer,
    int target,
    OptionalInt source,
    List<String> warnings,
    Optional<Talker> talker) {
  /** Makes a line that knows nothing of a talker. */
  public Line(Localisation answer, int target, OptionalInt source, List<String> warnings) {
    this(answer, target, source, warnings, Optional.empty());
  }

  /** Returns a line for each source of each target, or for a target with none its own answer. */
  public static List<Line> all(
      List<Localisation> answers, List<Source> sources, List<String> warnings) {
    List<Line> lines = new ArrayList<>();
    for (int target = 0; target < answers.size(); target++) {
      int before = lines.size();
      for (Source source : sources) {
        if (source.localisation().target().equals(answers.get(target).target())) {
          lines.add(
              new Line(
                  source.localisation(),
                  target,
                  OptionalInt.of(source.number()),
                  warnings,
                  Optional.of(new Talker(source.speaking(), source.since(), source.name()))));
        }
      }
      if (lines.size() == before) {
        lines.add(new Line(answers.get(target), target, OptionalInt.empty(), warnings));
      }
    }
    return lines;
  }

  /** Returns the codes of the faults that were heard, and that of a file which ended too soon. */
  public static List<String> codes(List<String> heard, boolean cutShort) {
    return cutShort
        ? Stream.concat(heard.stream(), Stream.of(Fault.CUT_SHORT.code())).toList()
        : heard;
  }

  /** Returns what it is about, such as "speech", "speech 2" or "ann". */
  public String name() {
    return person()
        .filter(name -> !name.equals(FileNames.stem(answer.target())))
        .orElse(answer.target() + (source.isPresent() ? " " + source.getAsInt() : ""));
  }

  /** Returns who it is, if that is known. */
  public Optional<String> person() {
    return talker.flatMap(Talker::name);
  }
}
