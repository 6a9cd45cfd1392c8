package org.harken.cli.print;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Consumer;

/** Joins steps into the stretches in which a source goes on, and hands each over when it ends. */
final class Stretches implements StepOutput {
  /** The seconds that a source lasted, and its surest line in them. */
  record Stretch(double start, double end, Line surest) {}

  private final BiPredicate<Line, Line> continues;
  private final Consumer<Stretch> ended;
  private final Map<String, Stretch> open = new LinkedHashMap<>();

  /** The end of the step before. */
  private double time;

  /**
   * Takes the rules.
   *
   * @param continues whether a stretch's surest line and a new one of its source belong together
   * @param ended takes each stretch
   */
  Stretches(BiPredicate<Line, Line> continues, Consumer<Stretch> ended) {
    this.continues = continues;
    this.ended = ended;
  }

  @Override
  public void accept(List<Line> step) {
    Map<String, Line> present = new LinkedHashMap<>();
    step.stream()
        .filter(line -> line.answer().present())
        .forEach(line -> present.put(line.name(), line));
    for (Stretch stretch : List.copyOf(open.values())) {
      Line next = present.get(stretch.surest().name());
      if (next == null || !continues.test(stretch.surest(), next)) {
        open.remove(stretch.surest().name());
        ended.accept(stretch);
      }
    }
    present.forEach(
        (name, line) ->
            open.merge(name, new Stretch(time, line.answer().time(), line), Stretches::joined));
    time = step.get(0).answer().time();
  }

  @Override
  public void end() {
    open.values().forEach(ended);
    open.clear();
  }

  private static Stretch joined(Stretch earlier, Stretch later) {
    boolean surer = later.surest().answer().confidence() > earlier.surest().answer().confidence();
    return new Stretch(earlier.start(), later.end(), (surer ? later : earlier).surest());
  }
}
