package org.harken.tracker;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.harken.api.Azimuth;
import org.harken.api.AzimuthGrid;
import org.harken.api.Belief;
import org.harken.api.FusedStep;
import org.harken.api.Layout;
import org.harken.api.Setup;
import org.harken.api.Soundscape;
import org.harken.api.SourceModel;
import org.harken.api.SourceTracker;
import org.harken.api.Talker;
import org.harken.api.Tracks;
import org.harken.api.Voice;
import org.harken.api.VoicePrint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up talkers, each of whose sound is a constant that says who it is. */
class PeopleTest {
  private static final AzimuthGrid GRID = new AzimuthGrid(72);
  private static final int ANN = 1;
  private static final int BOB = 2;
  private static final int CY = 3;

  /** A second of each print is worth 4 nats, for or against. */
  private static final class Ear implements Voice {
    int prints;

    @Override
    public VoicePrint print(float[] speech) {
      prints++;
      float[] counts = new float[4];
      for (float sample : speech) {
        counts[(int) sample]++;
      }
      return VoicePrint.of(counts, speech.length);
    }

    @Override
    public double logLikelihoodRatio(VoicePrint first, VoicePrint second) {
      double seconds = Math.min(2, Math.min(first.seconds(), second.seconds()));
      return seconds == 0 ? 0 : 4 * seconds * (2 * first.cosine(second) - 1);
    }
  }

  private record Said(int person) implements Soundscape.Part {
    @Override
    public double activity() {
      return person == 0 ? 0 : 0.3;
    }

    @Override
    public double purity() {
      return activity() * 3;
    }

    @Override
    public float[] sound() {
      float[] sound = new float[Voice.SAMPLE_RATE / 10];
      Arrays.fill(sound, person);
      return sound;
    }
  }

  private record Room(
      Map<Integer, Integer> talkers,
      boolean showsSources,
      Optional<Voice> voice,
      Map<String, VoicePrint> people,
      Optional<String> target)
      implements Soundscape {
    @Override
    public List<Part> parts(List<Azimuth> places) {
      return places.stream()
          .<Part>map(
              place ->
                  new Said(
                      talkers.keySet().stream()
                          .filter(person -> place.isWithin(6, new Azimuth(talkers.get(person))))
                          .findFirst()
                          .orElse(0)))
          .toList();
    }
  }

  private final Ear ear = new Ear();
  private final Map<String, VoicePrint> known = new HashMap<>();
  private final List<FusedStep> steps = new ArrayList<>();
  private final List<Tracks> tracks = new ArrayList<>();
  private SourceTracker tracker = tracker("first");
  private Optional<String> target = Optional.empty();
  private boolean showsSources = true;
  private double presence = 0.99;

  private static SourceTracker tracker(String follow) {
    return new NearestTrackerPlugin()
        .prepare(new Setup(Layout.NONE, Map.of("follow", follow), name -> null))
        .open();
  }

  private void enrol(String name, int person) {
    float[] speech = new float[5 * Voice.SAMPLE_RATE];
    Arrays.fill(speech, person);
    known.put(name, ear.print(speech));
  }

  private Tracks play(double seconds, Map<Integer, Integer> talkers) {
    return play(seconds, talkers, talkers.values());
  }

  /** Plays people by where they speak, while the fusion has sources at some azimuths. */
  private Tracks play(double seconds, Map<Integer, Integer> talkers, Collection<Integer> held) {
    double[] occupancy = new double[GRID.size()];
    double[] shares = new double[GRID.size()];
    for (int azimuth : held) {
      occupancy[GRID.nearest(new Azimuth(azimuth))] = 0.9;
      shares[GRID.nearest(new Azimuth(azimuth))] += 1.0 / held.size();
    }
    Belief belief = held.isEmpty() ? Belief.absent(GRID) : new Belief(shares, presence);
    SourceModel.Kind kind =
        target.isPresent() ? SourceModel.Kind.SPEECH : SourceModel.Kind.ANY_SPEECH;
    for (long i = Math.round(10 * seconds); i > 0; i--) {
      steps.add(
          new FusedStep(
                  steps.size() / 10.0,
                  (steps.size() + 1) / 10.0,
                  0,
                  kind,
                  1.3,
                  belief,
                  Optional.of(occupancy))
              .with(new Room(talkers, showsSources, Optional.of(ear), known, target)));
      tracks.add(tracker.next(steps.get(steps.size() - 1)));
    }
    return tracks.get(tracks.size() - 1);
  }

  private static int idAt(Tracks tracks, int azimuth) {
    return tracks.sources().keySet().stream()
        .filter(id -> tracks.sources().get(id).shareNear(new Azimuth(azimuth)) > 0.9)
        .findFirst()
        .orElse(0);
  }

  private static double answer(Tracks tracks) {
    return tracks.belief().peaks().get(0).azimuth().degrees();
  }

  @Test
  void aNumberStaysWithAPersonWhoChangesSeatAndTheSummaryCountsThemOnce() {
    int ann = idAt(play(3, Map.of(ANN, 40)), 40);
    int bob = idAt(play(3, Map.of(BOB, -30)), -30);
    play(20, Map.of());
    assertThat(idAt(play(2, Map.of(ANN, -80)), -80)).isEqualTo(ann);
    int cy = idAt(play(2, Map.of(CY, 40)), 40);
    assertThat(tracker.summary().add(steps, tracks, true).sources().keySet())
        .containsExactly(ann, bob, cy);
  }

  @Test
  void twoWhoSwapSeatsKeepTheirNumbers() {
    Tracks before = play(3, Map.of(ANN, 40, BOB, -30));
    play(5, Map.of());
    Tracks after = play(2.5, Map.of(ANN, -30, BOB, 40));
    assertThat(List.of(idAt(after, -30), idAt(after, 40)))
        .containsExactly(idAt(before, 40), idAt(before, -30));
  }

  /** By their paths alone they would be taken to have walked on. */
  @Test
  void twoWhoMeetAndTurnBackKeepTheirNumbers() {
    Tracks before = play(2, Map.of(ANN, 50, BOB, -50));
    for (int step = -25; step <= 25; step++) {
      play(0.1, Map.of(ANN, 2 * Math.abs(step), BOB, -2 * Math.abs(step)));
    }
    Tracks after = play(1, Map.of(ANN, 50, BOB, -50));
    assertThat(List.of(idAt(after, 50), idAt(after, -50)))
        .containsExactly(idAt(before, 50), idAt(before, -50));
  }

  @Test
  void aWalkerWhoseOldPlaceLingersInTheFusionKeepsTheirNumber() {
    int ann = idAt(play(1, Map.of(ANN, 60)), 60);
    play(0.6, Map.of(ANN, 35), List.of(60, 35));

    assertThat(idAt(play(0.3, Map.of(ANN, 35)), 35)).isEqualTo(ann);
  }

  @Test
  void aLoneSourceIsNotShownAtThePlaceOfOneThatDoesNotCountYet() {
    int ann = idAt(play(2, Map.of(ANN, 40)), 40);

    // Bob holds two thirds of the belief.
    assertThat(idAt(play(0.1, Map.of(ANN, 40, BOB, -30), List.of(40, -30, -30)), 40))
        .isEqualTo(ann);
  }

  @Test
  void aCallIsFollowedThoughItsBinsHaveGoneToAnother() {
    tracker = tracker("newest");
    play(2, Map.of(ANN, 40));

    assertThat(answer(play(0.4, Map.of(ANN, 40), List.of(40, -30)))).isEqualTo(-30);
  }

  @Test
  void aSeatedSourceDoesNotHopToItsNeighbour() {
    showsSources = false;
    int first = idAt(play(3, Map.of(ANN, 10)), 10);
    assertThat(idAt(play(1, Map.of(BOB, 25)), 25)).isNotIn(0, first);
    assertThat(idAt(play(1, Map.of(ANN, 10)), 10)).isEqualTo(first);
  }

  @Test
  void nobodyPaysForVoicesUnlessTheSourcesAreShown() {
    showsSources = false;
    play(3, Map.of(ANN, 40, BOB, -30));
    assertThat(ear.prints).isZero();
  }

  @Test
  void aTurnBeginsWithItsFirstSoundAndOutlastsABreath() {
    play(1, Map.of());
    play(0.4, Map.of(ANN, 40), List.of());
    assertThat(play(1, Map.of(ANN, 40)).talkers().values())
        .containsExactly(new Talker(true, 1, Optional.empty()));
    assertThat(play(0.3, Map.of(), List.of(40)).talkers().values())
        .containsExactly(new Talker(false, 1, Optional.empty()));
    assertThat(play(0.3, Map.of(ANN, 40)).talkers().get(1).since()).isEqualTo(1);
    play(1, Map.of(), List.of(40));
    assertThat(play(0.3, Map.of(ANN, 40)).talkers().get(1).since()).isEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource({"first, 40", "newest, -30"})
  void theAnswerFollowsWhomItIsToldAndThenComesBack(String follow, double during) {
    tracker = tracker(follow);
    showsSources = false;
    play(2, Map.of(ANN, 40));
    assertThat(answer(play(0.5, Map.of(ANN, 40, BOB, -30)))).isEqualTo(during);
    assertThat(answer(play(0.8, Map.of(ANN, 40), List.of(40, -30)))).isEqualTo(40);
  }

  @Test
  void aSourceHasOneNameOrNone() {
    enrol("ann", ANN);
    enrol("bob", BOB);
    Tracks now = play(2, Map.of(BOB, 40, CY, -30));
    assertThat(now.talkers().get(idAt(now, 40)).name()).contains("bob");
    assertThat(now.talkers().get(idAt(now, -30)).name()).isEmpty();
  }

  @Test
  void theRightVoiceSettlesTheFusionsDoubt() {
    enrol("ann", ANN);
    target = Optional.of("ann");
    presence = 0.92;
    assertThat(play(3, Map.of(ANN, 40)).belief().presence()).isGreaterThan(0.95);
  }

  @Test
  void anEnrolledTargetIsAbsentWhenTheVoiceIsAnothers() {
    enrol("ann", ANN);
    target = Optional.of("ann");
    assertThat(play(2, Map.of(BOB, 40)).isPresent()).isFalse();
    assertThat(tracker.summary().add(steps, tracks, true).isPresent()).isFalse();
    Tracks both = play(2, Map.of(BOB, 40, ANN, -30));
    assertThat(answer(both)).isEqualTo(-30);
    assertThat(both.sources()).hasSize(1);
  }
}
