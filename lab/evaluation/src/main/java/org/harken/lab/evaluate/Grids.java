package org.harken.lab.evaluate;

import java.util.Comparator;
import java.util.List;

/**
 * The scenes of each condition.
 *
 * @param corpus what they are made from
 */
record Grids(Corpus corpus) {
  static final int LOW_RATIO = -6;
  private static final String TRACKING_ROOM = "surrey-b";
  private static final List<String> DISTINCT_SOUNDS = List.of("alarm", "drums", "piano", "baby");

  /** Returns a condition's grid, which is empty if the corpus lacks what it {@link #needs}. */
  Grid of(Condition condition) {
    return switch (condition) {
      case PAPER, EXTRACTION -> atBothRatios(masked(inRooms()));
      case SPEECH -> of(Condition.PAPER).unenrolled();
      case ALONE -> inRooms().named("enrolled").and(inRooms().unenrolled().named("any speech"));
      case TALKER ->
          againstTalkers(inRooms())
              .named("another target")
              .and(
                  inRooms()
                      .against(Interference.each(corpus.trainingTalkers()))
                      .named("a training talker"));
      case SOUNDS -> againstTalkers(Grid.of(distinctSounds(), corpus.rooms()));
      case ABSENT ->
          masked(inRooms())
              .named("enrolled, masker")
              .and(masked(inRooms()).unenrolled().named("any speech, masker"))
              .and(againstTalkers(inRooms()).named("enrolled, another talker"))
              .playing(Script.ABSENT);
      case MASKERS -> amidMaskers(2).and(amidMaskers(3));
      case DIFFUSE -> atBothRatios(inRooms().against(List.of(new Interference.Diffuse())));
      case ALL_ROUND -> aloneAndMasked(in(corpus.roomsAllRound()));
      case HEAD -> aloneAndMasked(in(corpus.leftOutHead()));
      case TURN ->
          in(corpus.leftOutHead())
              .named("still")
              .and(in(corpus.leftOutHead()).named("turning").playing(Script.HEAD_TURN));
      case LEVEL -> masked(inRooms());
      case TRACKING -> masked(in(trackingRoom())).playing(Script.WANDERING);
      case RELEASE ->
          masked(in(trackingRoom()))
              .named("masker goes on")
              .and(in(trackingRoom()).named("silence"))
              .playing(Script.STOPPING);
      case HEADS -> everyday().heads();
      case ELEVATION -> everyday().elevation();
      case PINNALESS -> everyday().pinnaless();
      case WALL -> everyday().wall();
      case KNOWN -> everyday().known();
      case VOICES -> everyday().voices();
      case AXIS -> everyday().axis();
      case BURST -> everyday().burst();
      case RECORDER -> everyday().recorder();
      case NOISE -> everyday().noise();
      case WAIT -> everyday().waiting();
      case MUSIC -> everyday().music();
      case ENROLMENT -> everyday().enrolment();
      case STRANGER -> everyday().stranger();
      case WALK -> everyday().walk();
      case COMPANY -> everyday().company();
      case TURNS -> everyday().gathered(Script.TURNS, "two talkers");
      case CROSSING -> everyday().crossing();
      case SEPARATION -> everyday().gathered(Script.TWO, "two talkers");
      case RIGS -> everyday().rigs();
      case IDENTITY -> new VoiceGrids(corpus).identity();
      case CALLS -> new VoiceGrids(corpus).calls();
      case MEETINGS -> new VoiceGrids(corpus).meetings();
      case STEERING -> new VoiceGrids(corpus).steering();
      case LIVE_STEERING -> new VoiceGrids(corpus).liveSteering();
    };
  }

  /** Says what a corpus must hold for a condition. */
  static String needs(Condition condition) {
    return switch (condition) {
      case AXIS -> "a room in rooms/ with a direction straight ahead or behind";
      case MUSIC -> "a room in rooms/, and a masker whose name starts with music or piano";
      case STRANGER -> "a room in rooms/, and a second target";
      case ALONE, DIFFUSE, RECORDER, NOISE, WAIT, ENROLMENT, COMPANY, TURNS, SEPARATION, RIGS ->
          "a room in rooms/";
      case WALK, CROSSING -> "a room in rooms/ with a direction every 5 degrees ahead";
      case TALKER -> "a room in rooms/, and a second target or talkers in speech/";
      case ELEVATION -> "heads in spheres/test of its wide corpus";
      case VOICES -> "a room in rooms/, and talkers in test/ of its corpus of voices";
      case PINNALESS -> "a target";
      case STEERING, LIVE_STEERING -> "a room in rooms/";
      case IDENTITY, CALLS, MEETINGS ->
          "a room in rooms/, and talkers with 32 s of speech each in test/ of its corpus of voices";
      case SOUNDS, KNOWN -> "a room in rooms/, and a masker with a training half";
      case MASKERS -> "a room in rooms/, and two maskers";
      case ALL_ROUND -> "a room in rooms/ with directions behind the head";
      case HEAD, HEADS, TURN, WALL -> "a head; name one with --head";
      case PAPER, SPEECH, ABSENT, BURST, LEVEL, EXTRACTION, TRACKING, RELEASE ->
          "a room in rooms/, and a masker in maskers/";
    };
  }

  private EverydayGrids everyday() {
    return new EverydayGrids(corpus);
  }

  private Grid in(List<Venue> venues) {
    return Grid.of(corpus.targets(), venues);
  }

  private Grid inRooms() {
    return in(corpus.rooms());
  }

  private Grid masked(Grid grid) {
    return grid.against(Interference.each(corpus.maskers()));
  }

  private Grid againstTalkers(Grid grid) {
    return grid.against(Interference.each(corpus.targets()));
  }

  private Grid amidMaskers(int count) {
    return inRooms()
        .against(Interference.several(corpus.maskers(), count))
        .named(count + " maskers");
  }

  private Grid aloneAndMasked(Grid grid) {
    return grid.and(masked(grid));
  }

  private static Grid atBothRatios(Grid grid) {
    return grid.at(0).and(grid.at(LOW_RATIO));
  }

  private List<Sound> distinctSounds() {
    List<Sound> enrollable = corpus.maskers().stream().filter(Sound::canBeEnrolled).toList();
    List<Sound> named =
        enrollable.stream().filter(sound -> DISTINCT_SOUNDS.contains(sound.name())).toList();
    return named.size() == DISTINCT_SOUNDS.size() ? named : enrollable;
  }

  private List<Venue> trackingRoom() {
    return corpus.rooms().stream()
        .sorted(Comparator.comparing(venue -> !venue.name().equals(TRACKING_ROOM)))
        .limit(1)
        .toList();
  }
}
