package org.harken.lab.evaluate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.harken.api.Azimuth;
import org.harken.lab.report.Html;
import org.harken.lab.report.Page;

/** Lays out the scores of an evaluation as one page. */
public final class EvaluationReport {
  private EvaluationReport() {}

  /**
   * Returns a page with a section for each of the findings, after lines that say what made them.
   */
  public static Page of(List<Findings> all, List<String> provenance) {
    Page page =
        new Page("Evaluation")
            .add(
                Html.join(
                    provenance.stream()
                        .map(line -> Html.of("<p><code>%s</code></p>", line))
                        .toList()))
            .paragraph(
                "The two-peak error is the paper's score: neither of the two strongest directions is within 5° of the target."
                    + " The one-answer error counts answers that are over 5° off, or \"absent\"."
                    + " Confident answers have a confidence of 0.8 or more. Intervals are 95%.");
    all.forEach(
        findings -> page.section(findings.name() + ": " + findings.title(), content(findings)));
    return page;
  }

  /** Adds each recording's answers to a page, the wrong ones first. */
  public static void addAnswers(Findings findings, Page page) {
    page.section(
        "Each recording",
        Html.table(
            List.of("file", "target", "system", "truth", "answer", "confidence", "verdict"),
            findings.outcomes().stream()
                .sorted(Comparator.comparing(EvaluationReport::isCorrect))
                .map(EvaluationReport::cells)
                .toList()));
  }

  private static boolean isCorrect(Outcome outcome) {
    return outcome.truth().isPresent() ? outcome.isRight() : outcome.azimuth().isEmpty();
  }

  private static List<Object> cells(Outcome outcome) {
    return List.of(
        outcome.label().file(),
        outcome.label().target(),
        outcome.system(),
        outcome.truth().<Object>map(Azimuth::degrees).orElse("absent"),
        outcome.azimuth().<Object>map(Azimuth::degrees).orElse("absent"),
        outcome.confidence(),
        isCorrect(outcome) ? "right" : "wrong");
  }

  private static Html content(Findings findings) {
    List<ScoreTable> tables = findings.tables();
    List<ScoreTable> splits = tables.subList(0, tables.size() - 1);
    List<Html> parts = new ArrayList<>(List.of(table(tables.get(tables.size() - 1))));
    findings.differences().ifPresent(differences -> parts.add(table(differences)));
    for (ScoreTable split : splits) {
      if (split.factor() == Factor.MASKER && split.measures().contains(Measure.TWO_PEAK_ERROR)) {
        parts.add(charts(split, Published.comparableWith(findings, split)));
      }
      parts.add(
          Html.of(
              "<details style=\"margin-top:14px\"><summary>Table by %s</summary>%s</details>",
              split.factor(), table(split)));
    }
    return Html.join(parts);
  }

  private static Html charts(ScoreTable table, List<Published> published) {
    ErrorBars bars = new ErrorBars(table);
    List<String> rows = table.distinct(ScoreTable.Line::row);
    List<Html> parts = new ArrayList<>();
    parts.add(Html.of("<h3>Errors by masker, with front-back errors in white</h3>"));
    parts.add(bars.legend());
    rows.forEach(
        row ->
            parts.add(
                bars.draw(row, Measure.TWO_PEAK_ERROR, Measure.TWO_PEAK_FRONT_BACK, published)));
    rows.forEach(row -> parts.add(bars.draw(row, Measure.ERROR, Measure.FRONT_BACK, List.of())));
    if (!published.isEmpty()) {
      parts.add(
          Html.figure(
              "◆ The two-peak errors that Ma, Gonzalez and Brown (2018) state, for their own recordings of these kinds",
              Html.table(
                  List.of("scenes", "masker", "system", "published, %", "here, %"),
                  published.stream().map(figure -> beside(figure, table)).toList())));
    }
    return Html.join(parts);
  }

  private static List<Object> beside(Published figure, ScoreTable table) {
    String ours = ScoreTable.text(Measure.TWO_PEAK_ERROR, figure.ours(table).orElseThrow());
    return List.of(figure.row(), figure.masker(), figure.system(), figure.percent(), ours);
  }

  private static Html table(ScoreTable table) {
    return Html.of("<div class=\"scores\">%s</div>", Html.table(table.headings(), table.cells()));
  }
}
