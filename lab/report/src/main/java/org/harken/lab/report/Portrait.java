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
  /** One of several sources, with its last answer. */
  public record Member(int number, String name, Localisation answer) {
    Azimuth place() {
      return answer.roomAzimuth().orElseThrow();
    }
  }

  private Portrait() {}

  /** Shows all the sources of one target together, each with its label. */
  public static Html company(Timeline timeline, List<Member> members) {
    PolarPlot polar = new PolarPlot().wedges("other", timeline.otherVotes(), 0.5);
    List<List<Object>> rows = new ArrayList<>();
    for (Member member : members) {
      polar.seat(member.place(), member.number(), member.name());
      rows.add(
          List.of(
              Html.person(member.number(), member.name()),
              Wording.degrees(member.place()),
              Wording.decimals(member.answer().confidence(), 2),
              Wording.decimals(member.answer().time(), 1) + " s"));
    }
    Html headline =
        Html.of(
            "<p class=\"headline\"><b>%s</b> %s</p>",
            members.size(), members.size() == 1 ? "source" : "sources");
    return card(
        timeline,
        polar.svg(0),
        headline,
        List.of(Html.fact("Length", Wording.decimals(timeline.seconds(), 1) + " s")),
        Html.table(List.of("Source", "Last at", "Confidence", "As of"), rows),
        members);
  }

  /** Shows one answer for a recording, under the name of its target or source. */
  public static Html located(Timeline timeline, String name, Localisation answer) {
    List<Html> facts = new ArrayList<>();
    facts.add(Html.fact("Confidence", Wording.decimals(answer.confidence(), 2)));
    facts.add(Html.fact("Length", Wording.decimals(answer.time(), 1) + " s"));
    if (answer.yaw() != 0) {
      answer
          .roomAzimuth()
          .ifPresent(inRoom -> facts.add(Html.fact("In the room", Wording.degrees(inRoom))));
    }
    PolarPlot polar =
        polar(timeline, new Belief(Timeline.inRoom(answer), answer.belief().presence()));
    answer.roomAzimuth().ifPresent(polar::mark);
    return card(
        timeline,
        polar.svg(answer.yaw()),
        headline(name, "is at", answer.azimuth()),
        facts,
        peaks("Probability", answer.sources()),
        List.of());
  }

  /** Shows where a tracked target spent its time. */
  public static Html tracked(Timeline timeline, String target) {
    if (!timeline.sources().isEmpty()) {
      return company(timeline, timeline.sources());
    }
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
            Html.fact("Present", Math.round(100 * whereabouts.presence()) + "% of the time"),
            Html.fact("Length", Wording.decimals(timeline.seconds(), 1) + " s"));
    return card(
        timeline,
        polar.svg(0),
        headline(target, "was most often at", mostly),
        facts,
        peaks("Share of that time", places),
        List.of());
  }

  private static PolarPlot polar(Timeline timeline, Belief belief) {
    return new PolarPlot()
        .wedges("other", timeline.otherVotes(), 0.8)
        .wedges("target", belief.probabilities(), belief.presence());
  }

  private static Html card(
      Timeline timeline,
      Html polar,
      Html headline,
      List<Html> facts,
      Html peaks,
      List<Member> members) {
    return Html.of(
        """
        <div class="portrait">
        <div>%s<p class="key">%s<i class="other"></i>other sound</p></div>
        <div>%s<dl>%s</dl>%s</div>
        </div>
        %s
        """,
        polar,
        members.isEmpty() ? Html.of("<i class=\"target\"></i>the target ") : Html.EMPTY,
        headline,
        Html.join(facts),
        peaks,
        timeline.columns().isEmpty() ? Html.EMPTY : overTime(timeline, members));
  }

  private static Html overTime(Timeline timeline, List<Member> members) {
    Ratemap ratemap =
        new Ratemap(timeline.columns().stream().map(Column::levels).toArray(float[][]::new));
    Weights weights =
        new Weights(timeline.columns().stream().map(Column::weights).toArray(float[][]::new));
    HeatMap map = new HeatMap(timeline.layout(), timeline.seconds(), HeatMap.WIDE);
    return Html.join(
        List.of(
            Html.figure(
                "Azimuth over time, left being up. Orange is the target, blue is other sound, and the white lines are the answers.",
                AzimuthPlot.of(timeline, members)),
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
