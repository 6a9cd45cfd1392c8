package org.harken.cli.print;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.harken.Localisation;
import org.harken.Source;
import org.harken.engine.rig.Fault;

/**
 * One answer as it is printed.
 *
 * @param target its place among the targets, from 0
 * @param source its number, if all sources are asked for and it is present
 * @param warnings the codes of the recording's faults
 */
public record Line(Localisation answer, int target, OptionalInt source, List<String> warnings) {
  /** Returns a line for each source of each target, or for a target with none its own answer. */
  public static List<Line> all(
      List<Localisation> answers, List<Source> sources, List<String> warnings) {
    List<Line> lines = new ArrayList<>();
    for (int target = 0; target < answers.size(); target++) {
      int before = lines.size();
      for (Source source : sources) {
        if (source.localisation().target().equals(answers.get(target).target())) {
          lines.add(
              new Line(source.localisation(), target, OptionalInt.of(source.number()), warnings));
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

  /** Returns what it is about, such as "speech" or "speech 2". */
  public String name() {
    return answer.target() + (source.isPresent() ? " " + source.getAsInt() : "");
  }
}
