package org.harken.lab.report;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.harken.Turn;

/** The report of a meeting: who sat where, who spoke when and how much, and every turn to play. */
public final class Minutes {
  private static final int LABEL_WIDTH = 110;
  private static final int LANES_WIDTH = 850;
  private static final int LANE_HEIGHT = 28;
  private static final int LONGEST_LABEL = 14;

  private final List<Turn> turns;
  private final double seconds;
  private final List<Speaker> speakers;

  /** Takes the turns of a recording of so many seconds, in the order of their starts. */
  public Minutes(List<Turn> turns, double seconds) {
    this.turns = turns;
    this.seconds = seconds;
    speakers = Speaker.all(turns);
  }

  /** Adds its sections to a page, with a player if there is an address for the audio. */
  public void addTo(Page page, Optional<String> audio) {
    audio.ifPresent(page::player);
    if (turns.isEmpty()) {
      page.paragraph("Nobody speaks in these " + Wording.decimals(seconds, 1) + " s.");
      return;
    }
    boolean plays = audio.isPresent();
    page.section("Who was there", overview(), people())
        .section(
            "Who spoke when",
            Html.figure(
                plays
                    ? "A lane for each person. Click a turn to play from there."
                    : "A lane for each person. The recording is long and is no single audio file, so it can't be played here.",
                lanes(plays)))
        .section("Every turn", Html.of("<div class=\"long\">%s</div>", everyTurn(plays)));
  }

  private Html overview() {
    PolarPlot room = new PolarPlot();
    speakers.forEach(
        speaker ->
            speaker.seats().forEach(seat -> room.seat(seat, speaker.number(), speaker.name())));
    double spoken = Speaker.covered(turns);
    List<Html> facts =
        List.of(
            Html.fact("Length", Wording.clock(seconds)),
            Html.fact("Turns", String.valueOf(turns.size())),
            Html.fact("Someone speaks", percent(spoken / seconds)),
            Html.fact("Talk over others", percent(sum(Speaker::overlap) / sum(Speaker::seconds))));
    return Html.of(
        """
        <div class="portrait">
        <div>%s<p class="key">Seats round the listener, seen from above. One who moved has several.</p></div>
        <div><p class="headline"><b>%s</b> %s</p><dl>%s</dl></div>
        </div>
        """,
        room.svg(0), speakers.size(), speakers.size() == 1 ? "person" : "people", Html.join(facts));
  }

  private Html people() {
    List<List<Object>> rows = new ArrayList<>();
    for (Speaker speaker : speakers) {
      rows.add(
          List.of(
              Html.person(speaker.number(), speaker.name()),
              speaker.seats().stream().map(Wording::degrees).collect(Collectors.joining(", ")),
              Wording.clock(speaker.seconds()),
              percent(speaker.seconds() / sum(Speaker::seconds)),
              speaker.turns().size(),
              Wording.decimals(speaker.seconds() / speaker.turns().size(), 1) + " s",
              speaker.cutsIn(),
              Wording.decimals(speaker.overlap(), 1) + " s"));
    }
    return Html.table(
        List.of(
            "Person",
            "Seat",
            "Talk time",
            "Share of talk",
            "Turns",
            "Mean turn",
            "Begun over another",
            "In overlap"),
        rows);
  }

  private Html lanes(boolean plays) {
    List<Html> marks = new ArrayList<>();
    double scale = LANES_WIDTH / seconds;
    for (Speaker speaker : speakers) {
      int top = (speaker.number() - 1) * LANE_HEIGHT;
      String name = speaker.name();
      String label =
          name.codePointCount(0, name.length()) > LONGEST_LABEL
              ? name.substring(0, name.offsetByCodePoints(0, LONGEST_LABEL - 1)) + "…"
              : name;
      marks.add(
          Html.of(
              "<text class=\"name\" x=\"-8\" y=\"%s\" text-anchor=\"end\">%s</text><rect class=\"lane\" y=\"%s\" width=\"%s\" height=\"%s\"/>",
              top + 16, label, top, LANES_WIDTH, LANE_HEIGHT - 4));
      for (Turn turn : speaker.turns()) {
        marks.add(
            Html.of(
                "<rect class=\"turn %s\" x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\"%s><title>%s, %s to %s</title></rect>",
                Palette.personClass(speaker.number()),
                turn.start() * scale,
                top,
                Math.max(0.6, (turn.end() - turn.start()) * scale),
                LANE_HEIGHT - 4,
                plays ? Html.of(" data-from=\"%s\"", turn.start()) : Html.EMPTY,
                name,
                Wording.clock(turn.start()),
                Wording.clock(turn.end())));
      }
    }
    int height = speakers.size() * LANE_HEIGHT;
    Axis time = Axis.time(seconds);
    for (Axis.Tick tick : time.ticks()) {
      marks.add(
          Html.of(
              "<path class=\"tick\" d=\"M%1$s %2$sv4\"/><text x=\"%1$s\" y=\"%2$s\" dy=\"17\">%3$s</text>",
              LANES_WIDTH * time.share(tick.value()), height, tick.label()));
    }
    marks.add(
        Html.of("<text x=\"%s\" y=\"%s\">%s</text>", LANES_WIDTH / 2, height + 34, time.title()));
    marks.add(
        plays
            ? Html.of(
                "<path class=\"now\" data-scale=\"%s\" d=\"M0 0V%s\"/>",
                String.valueOf(scale), height)
            : Html.EMPTY);
    return Html.of(
        "<svg viewBox=\"%s 0 %s %s\" text-anchor=\"middle\" role=\"img\" aria-label=\"Who spoke when\">%s</svg>",
        -LABEL_WIDTH, LABEL_WIDTH + LANES_WIDTH + 14, height + 40, Html.join(marks));
  }

  private Html everyTurn(boolean plays) {
    Map<String, Speaker> byName = Maps.uniqueIndex(speakers, Speaker::name);
    List<List<Object>> rows = new ArrayList<>();
    for (Turn turn : turns) {
      String start = Wording.clock(turn.start());
      rows.add(
          List.of(
              Html.person(
                  Objects.requireNonNull(byName.get(turn.speaker())).number(), turn.speaker()),
              plays
                  ? Html.of(
                      "<button data-from=\"%s\" aria-label=\"Play from %2$s\">▶ %2$s</button>",
                      turn.start(), start)
                  : start,
              Wording.clock(turn.end()),
              Wording.decimals(turn.end() - turn.start(), 1) + " s",
              Wording.degrees(turn.roomAzimuth())));
    }
    return Html.table(List.of("Person", "Start", "End", "Length", "From"), rows);
  }

  private double sum(ToDoubleFunction<Speaker> figure) {
    return speakers.stream().mapToDouble(figure).sum();
  }

  private static String percent(double share) {
    return Math.round(100 * share) + "%";
  }
}
