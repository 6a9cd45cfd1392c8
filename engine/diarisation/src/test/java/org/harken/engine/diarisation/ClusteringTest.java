package org.harken.engine.diarisation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.harken.api.Azimuth;
import org.harken.api.AzimuthGrid;
import org.harken.api.Talker;
import org.harken.api.Voice;
import org.harken.api.VoicePrint;
import org.harken.io.text.Segment;
import org.junit.jupiter.api.Test;

class ClusteringTest {
  private static final AzimuthGrid GRID = new AzimuthGrid(72);

  /** Prints of one person are worth 6 nats, and those of two as much against. */
  private record Ear(double worth) implements Voice {
    @Override
    public VoicePrint print(float[] speech) {
      throw new UnsupportedOperationException();
    }

    @Override
    public double logLikelihoodRatio(VoicePrint first, VoicePrint second) {
      return first.seconds() * second.seconds() == 0 ? 0 : worth * (2 * first.cosine(second) - 1);
    }
  }

  private final List<Piece> pieces = new ArrayList<>();
  private double time;

  private static VoicePrint print(int voice) {
    float[] values = new float[5];
    values[voice] = 1;
    return VoicePrint.of(values, 2 * Voice.SAMPLE_RATE);
  }

  private void say(int voice, double azimuth, double seconds) {
    double[] votes = new double[GRID.size()];
    votes[GRID.nearest(new Azimuth(azimuth))] = seconds;
    pieces.add(
        new Piece(
            time,
            time + seconds,
            new Place(new Azimuth(azimuth), 0),
            votes,
            0.3 * seconds,
            1,
            seconds < 1 ? VoicePrint.NONE : print(voice)));
    time += seconds + 1;
  }

  /** Each pair is a voice and its azimuth. They speak in turn, three times round. */
  private void round(int... voicesAndPlaces) {
    for (int i = 0; i < 3 * voicesAndPlaces.length; i += 2) {
      say(
          voicesAndPlaces[i % voicesAndPlaces.length],
          voicesAndPlaces[(i + 1) % voicesAndPlaces.length],
          2.5);
    }
  }

  private List<Set<Long>> seats(double worth, OptionalInt count) {
    return new Clustering(new Ear(worth))
        .of(pieces, count).stream()
            .map(
                person ->
                    person.pieces().stream()
                        .map(piece -> Math.round(piece.place().azimuth().degrees()))
                        .collect(Collectors.toSet()))
            .toList();
  }

  @Test
  void oneWhoChangesSeatStaysOnePersonAndTheirOldSeatMayBeTaken() {
    round(0, 40, 1, -30);
    round(0, -70, 1, -30, 2, 40);
    assertThat(seats(6, OptionalInt.empty()))
        .containsExactly(Set.of(40L, -70L), Set.of(-30L), Set.of(40L));
  }

  @Test
  void twoWhoTakeTurnsAreTwoThoughTheirVoicesAreAlike() {
    round(0, 40, 0, -30);
    assertThat(seats(6, OptionalInt.empty())).hasSize(2);
  }

  @Test
  void twoWhoSpeakAtOnceAreTwoThoughTheirVoicesAreAlike() {
    say(0, 40, 3);
    time = 1;
    say(0, -30, 3);
    assertThat(seats(6, OptionalInt.empty())).hasSize(2);
  }

  @Test
  void withNoVoicesAKnownNumberJoinsTheSeatsThatNeverTakeTurns() {
    round(0, 40, 1, -30);
    round(0, -70, 1, -30);
    assertThat(seats(0, OptionalInt.empty())).hasSize(3);
    assertThat(seats(0, OptionalInt.of(2))).containsExactly(Set.of(40L, -70L), Set.of(-30L));
  }

  @Test
  void aShortWordCountsAtAKnownSeatAndNowhereElse() {
    round(0, 40, 1, -30);
    say(0, 45, 0.3);
    say(0, -80, 0.3);
    assertThat(seats(6, OptionalInt.empty())).containsExactly(Set.of(40L, 45L), Set.of(-30L));
  }

  @Test
  void aNameGoesToOnePersonAndNoNumberTakesIt() {
    round(0, 40, 1, -30, 1, -70, 2, 0);
    List<Group> people = new Clustering(new Ear(6)).of(pieces, OptionalInt.empty());
    Map<Group, String> names =
        Naming.of(people, Map.of("speaker1", print(1), "absent", print(4)), new Ear(6));
    assertThat(people.stream().map(names::get))
        .containsExactly("speaker2", "speaker1", "speaker3", "speaker4");
  }

  @Test
  void aTurnSpansABreathAndHasTheSideThatItsSeatUsuallyHas() {
    say(0, 40, 2);
    time -= 0.6;
    say(0, 40, 2);
    say(0, 140, 1);
    assertThat(SpeakerTurn.all("ann", pieces, 6))
        .containsExactly(
            new SpeakerTurn("ann", 0, 4.4, new Azimuth(40), 0),
            new SpeakerTurn("ann", 5.4, 6, new Azimuth(40), 0));
  }

  @Test
  void twoWhoAreTakenForOneKeepTheirOwnDirections() {
    say(0, 75, 2);
    time -= 0.6;
    say(1, -85, 2);
    assertThat(SpeakerTurn.all("both", pieces, 6))
        .extracting(SpeakerTurn::inRoom)
        .containsExactly(new Azimuth(75), new Azimuth(-85));
  }

  @Test
  void aLiveTurnThatIsRecognisedLateHasOneSpeaker() {
    LiveTurns turns = new LiveTurns();
    turns.take(1.1, Map.of(3, new Talker(true, 1, Optional.empty())));
    turns.take(1.2, Map.of(1, new Talker(true, 1, Optional.of("ann"))));
    turns.take(1.3, Map.of(1, new Talker(false, 1, Optional.of("ann"))));
    assertThat(turns.finish()).containsExactly(new Segment("ann", 1, 1.2));
  }
}
