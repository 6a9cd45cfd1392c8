package org.harken.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.harken.cli.input.Recording;
import org.harken.cli.print.Fields;
import org.harken.cli.print.Line;
import org.harken.engine.rig.Fault;
import org.harken.lab.report.Html;
import org.harken.lab.report.Page;

/** The page of {@code locate --report}: pictures of the first recordings, and all the answers. */
final class LocateReport {
  private static final int MOST_DRAWN = 40;

  private final Path file;
  private final Fields fields;
  private final int count;
  private final List<Recording> drawn;
  private final Page page;
  private final List<List<String>> rows = new ArrayList<>();
  private boolean answered;

  LocateReport(Path file, List<Recording> recordings, Fields fields) {
    this.file = file;
    this.fields = fields;
    count = recordings.size();
    drawn = recordings.subList(0, Math.min(count, MOST_DRAWN));
    page = new Page(count == 1 ? recordings.get(0).name() : count + " recordings");
    if (count > MOST_DRAWN) {
      page.paragraph("The first " + MOST_DRAWN + " are drawn. The table at the end has them all.");
    }
  }

  boolean draws(Recording recording) {
    return drawn.contains(recording);
  }

  void add(String name, List<Line> answers, List<Html> portraits) {
    answered = true;
    answers.forEach(answer -> rows.add(List.of(name, fields.sentence(answer))));
    answers.get(0).warnings().forEach(code -> page.paragraph(explained(name, code)));
    portraits.forEach(
        portrait -> page.section(count == 1 ? "Where the target is" : name, portrait));
  }

  static String explained(String name, String code) {
    return "Warning (%s): %s %s.".formatted(code, name, Fault.explain(code));
  }

  void addFailure(String name, String message) {
    rows.add(List.of(name, message));
  }

  /** Writes the page, unless every recording failed: an older page is then worth more. */
  void write() {
    if (rows.size() > 1) {
      page.section("All answers", Html.table(List.of("File", "Answer"), rows));
    }
    if (answered) {
      page.write(file);
    }
  }
}
