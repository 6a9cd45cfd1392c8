package org.harken.lab.evaluate;

import java.util.List;

/**
 * The scenes of the conditions that ask who speaks, or for their sound. They use test material
 * alone.
 *
 * @param corpus what they are made from
 */
record VoiceGrids(Corpus corpus) {
  /** Each takes seconds to enrol. */
  private static final int MOST_ENROLLED = 24;

  private static final int STRANGERS = 3;
  private static final int LARGEST_MEETING = 6;

  Grid identity() {
    Grid strangers = new Grid(List.of());
    Grid alone = new Grid(List.of());
    List<Sound> people = corpus.cast().people();
    for (int i = 0; i < people.size(); i += (people.size() - 1) / MOST_ENROLLED + 1) {
      Grid own = Grid.of(List.of(people.get(i)), corpus.testRooms());
      alone = alone.and(own);
      strangers =
          strangers.and(
              own.against(
                  Interference.each(corpus.cast().likeliestStrangers(people.get(i), STRANGERS))));
    }
    return strangers
        .named("a stranger alone")
        .playing(Script.ABSENT)
        .and(alone.named("the voice alone"))
        .and(strangers.named("the voice and a stranger at 0 dB"))
        .and(
            alone
                .against(Interference.each(corpus.testSounds()))
                .named("the voice and a sound at 0 dB"));
  }

  Grid calls() {
    Grid grid = company().listeningFor(TargetSpec.ANY_SPEECH.with("tracker.follow", "newest"));
    return grid.named("a call of 0.4 s")
        .playing(Script.CALL)
        .and(grid.named("an interruption").playing(Script.INTERRUPTION));
  }

  Grid meetings() {
    return meeting(4, Script.MEETING_OF_FOUR, Diarising.FOUR)
        .and(meeting(2, Script.MEETING_OF_TWO, "two people"))
        .and(meeting(6, Script.MEETING_OF_SIX, "six people"))
        .and(meeting(4, Script.DISTURBED_MEETING, "four people, a door and a telephone"));
  }

  private Grid meeting(int people, Script script, String row) {
    boolean hasCast = corpus.cast().people().size() >= LARGEST_MEETING;
    return new Grid(
            company().recipes().stream()
                .filter(recipe -> hasCast && Meeting.fits(recipe.venue(), people))
                .toList())
        .named(row)
        .playing(script);
  }

  Grid steering() {
    Grid enrolled =
        Grid.of(corpus.targets(), corpus.testRooms())
            .playing(Script.LONG_SENTENCE)
            .against(babble());
    return amidOthers(TargetSpec.ANY_SPEECH, "")
        .and(talkers().named("alone"))
        .and(enrolled.unenrolled().named("a target in babble, as speech"))
        .and(
            enrolled
                .listeningFor(TargetSpec.enrolled(Take.CLEAN))
                .named("a target in babble, enrolled"));
  }

  Grid liveSteering() {
    return amidOthers(TargetSpec.ANY_SPEECH, "")
        .and(talkers().named("alone"))
        .and(amidOthers(TargetSpec.ANY_SPEECH.with("extractor.delay", "8"), ", 8 ms"));
  }

  private Grid amidOthers(TargetSpec listener, String suffix) {
    Grid grid = talkers().listeningFor(listener);
    return grid.against(Interference.each(corpus.testTalkers()))
        .named("another talker" + suffix)
        .and(
            grid.against(Interference.each(corpus.testSounds())).named("a noise or music" + suffix))
        .and(grid.against(babble()).named("babble all round" + suffix));
  }

  private List<Interference> babble() {
    return List.of(
        new Interference.Babble(corpus.testTalkers().get(corpus.testTalkers().size() - 1)));
  }

  /** The corpus of voices serves best, if there is one. */
  private Grid talkers() {
    Grid many = company();
    return (many.recipes().isEmpty()
            ? Grid.of(corpus.targets(), corpus.testRooms()).unenrolled()
            : many)
        .playing(Script.LONG_SENTENCE);
  }

  private Grid company() {
    List<Sound> people = corpus.cast().people();
    return Grid.of(
            people.size() < 2 ? List.of() : List.of(Sound.company("test voices", people)),
            corpus.testRooms())
        .unenrolled();
  }
}
