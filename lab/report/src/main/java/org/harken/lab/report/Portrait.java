package org.harken.lab.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.harken.Localisation;
import org.harken.api.Azimuth;
import org.harken.api.Belief;
import org.harken.api.Peak;
import org.harken.api.Ratemap;
import org.harken.api.Weights;

/** A report's card on one target in one recording: the answer, and pictures of what was heard. */
public final class Portrait {
  private Portrait() {}

  /** Shows one answer for a recording, under the name of its target or source. */
  public static Html located(Timeline timeline, String name, Localisation answer) {
    List<Html> facts = new ArrayList<>();
    facts.add(fact("Confidence", Wording.decimals(answer.confidence(), 2)));
    facts.add(fact("Length", Wording.decimals(answer.time(), 1) + " s"));
    if (answer.yaw() != 0) {
      answer
          .roomAzimuth()
          .ifPresent(inRoom -> facts.add(fact("In the room", Wording.degrees(inRoom))));
    }
    PolarPlot polar =
        polar(timeline, new Belief(Timeline.inRoom(answer), answer.belief().presence()));
    answer.roomAzimuth().ifPresent(polar::mark);
    return card(
        timeline,
        polar.svg(answer.yaw()),
        headline(name, "is at", answer.azimuth()),
        facts,
        peaks("Probability", answer.sources()));
  }

  /** Shows where a tracked target spent its time. */
  public static Html tracked(Timeline timeline, String target) {
    Belief whereabouts = timeline.whereabouts();
    List<Peak> places =
        whereabouts.peaks().stream()
            .map(peak -> new Peak(peak.azimuth(), whereabouts.shareNear(peak.azimuth())))
            .filter(place -> place.probability() >= 0.005)
            .sorted(Comparator.comparingDouble(Peak::probability).reversed())
            .limit(5)
            .toList();
    Optional<Azimuth> mostly = places.stream().findFirst().map(Peak::azimuth);
    PolarPlot polar =
        polar(timeline, new Belief(whereabouts.probabilities(), mostly.isPresent() ? 1 : 0));
    mostly.ifPresent(polar::mark);
    List<Html> facts =
        List.of(
            fact("Present", Math.round(100 * whereabouts.presence()) + "% of the time"),
            fact("Length", Wording.decimals(timeline.seconds(), 1) + " s"));
    return card(
        timeline,
        polar.svg(0),
        headline(target, "was most often at", mostly),
        facts,
        Html.join(List.of(peaks("Share of that time", places), sources(timeline))));
  }

  private static Html sources(Timeline timeline) {
    List<List<Object>> rows = new ArrayList<>();
    timeline
        .sources()
        .forEach(
            (number, last) ->
                rows.add(
                    List.of(
                        number,
                        Wording.degrees(last.roomAzimuth().orElseThrow()),
                        Wording.decimals(last.time(), 1) + " s")));
    return rows.isEmpty() ? Html.EMPTY : Html.table(List.of("Source", "Last at", "Until"), rows);
  }

  private static PolarPlot polar(Timeline timeline, Belief belief) {
    return new PolarPlot()
        .wedges("other", timeline.otherVotes(), 0.8)
        .wedges("target", belief.probabilities(), belief.presence());
  }

  private static Html card(
      Timeline timeline, Html polar, Html headline, List<Html> facts, Html peaks) {
    return Html.of(
        """
        <div class="portrait">
        <div>%s<p class="key"><i class="target"></i>the target <i class="other"></i>other sound</p></div>
        <div>%s<dl>%s</dl>%s</div>
        </div>
        %s
        """,
        polar,
        headline,
        Html.join(facts),
        peaks,
        timeline.columns().isEmpty() ? Html.EMPTY : overTime(timeline));
  }

  private static Html overTime(Timeline timeline) {
    Ratemap ratemap =
        new Ratemap(timeline.columns().stream().map(Column::levels).toArray(float[][]::new));
    Weights weights =
        new Weights(timeline.columns().stream().map(Column::weights).toArray(float[][]::new));
    HeatMap map = new HeatMap(timeline.layout(), timeline.seconds(), HeatMap.WIDE);
    return Html.join(
        List.of(
            Html.figure(
                "Azimuth over time, left being up. Orange is the target, blue is other sound, and the white lines are the answers.",
                AzimuthPlot.of(timeline)),
            Html.figure(
                "The ratemap, in orange as far as the weights give it to the target.",
                map.of(ratemap, weights))));
  }

  private static Html headline(String target, String verb, Optional<Azimuth> azimuth) {
    return azimuth
        .map(
            found ->
                Html.of(
                    "<p class=\"lead\">%s %s</p><p class=\"headline\"><b>%s</b> %s</p>",
                    target, verb, Wording.degrees(found), Wording.side(found)))
        .orElse(
            Html.of("<p class=\"lead\">%s is</p><p class=\"headline\"><b>absent</b></p>", target));
  }

  private static Html fact(String name, String value) {
    return Html.of("<div><dt>%s</dt><dd>%s</dd></div>", name, value);
  }

  private static Html peaks(String measure, List<Peak> peaks) {
    List<List<Object>> rows = new ArrayList<>();
    for (Peak peak : peaks) {
      Html bar =
          Html.of(
              "<span class=\"bar\"><i style=\"width:%s%%\"></i></span>%s",
              100 * peak.probability(), Wording.decimals(peak.probability(), 2));
      rows.add(List.of(Wording.degrees(peak.azimuth()), bar));
    }
    return rows.isEmpty() ? Html.EMPTY : Html.table(List.of("Peak", measure), rows);
  }
}
